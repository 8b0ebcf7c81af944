// Each line of input is "png" or "raw", a space, and a scene. Each line of output is the seconds
// taken, a space, and that picture in base64.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { createInterface } from "node:readline";

const { createCanvas, Path2D } = createRequire(resolve(process.argv[2], "package.json"))(
  "@napi-rs/canvas",
);

/** @param {CanvasRenderingContext2D} pen @param {any[]} items */
function paintShapes(pen, items) {
  pen.translate(0.5, 0.5);
  for (const item of items) {
    pen.beginPath();
    if (item.op === "circle") {
      pen.arc(item.center[0], item.center[1], item.radius, 0, 2 * Math.PI);
    } else {
      for (const [x, y] of item.points ?? [item.from, item.to]) pen.lineTo(x, y);
    }
    if (item.points) {
      pen.fillStyle = item.color;
      pen.fill("evenodd");
    } else {
      pen.strokeStyle = item.color;
      pen.stroke();
    }
  }
}

/** @param {CanvasRenderingContext2D} pen @param {any[]} items @param {number} scale */
function paintPaths(pen, items, scale) {
  pen.lineCap = pen.lineJoin = "round";
  for (const item of items) {
    const [x, y] = item.transform[0].translate;
    pen.setTransform(scale, 0, 0, scale, x * scale, y * scale);
    if (item.fill) {
      pen.fillStyle = item.fill;
      pen.fill(new Path2D(item.d));
    } else {
      pen.strokeStyle = item.color;
      pen.lineWidth = item.stroke_width;
      pen.stroke(new Path2D(item.d));
    }
  }
}

/** @param {string} text */
function paint(text) {
  const { mode, width, height, scale = 1, items } = JSON.parse(text);
  const canvas = createCanvas(width * scale, height * scale);
  const pen = canvas.getContext("2d");
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  (mode === "vector" ? paintPaths : paintShapes)(pen, items, scale);
  return canvas;
}

for await (const line of createInterface({ input: process.stdin })) {
  const start = performance.now();
  const canvas = paint(line.slice("png ".length));
  const picture = line.startsWith("png") ? canvas.toBuffer("image/png") : canvas.data();
  console.log((performance.now() - start) / 1000, picture.toString("base64"));
}
