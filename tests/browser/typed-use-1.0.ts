// Code that compiled against the types of version 1.0, and so must go on compiling.
import { ApiError, Raster } from "rasterd-client";
import type { Call, OpName, OpReply, OpRequest, Schemas } from "rasterd-client";
import "rasterd-client/raster-steps";

const raster = new Raster();
const line = await raster.run({ op: "line", algorithm: "dda", from: [0, 0], to: [8, 5] });
export const count: number | undefined = line.result.pixels?.length;
export const score: number = (await raster.grade({ problem: { op: "line" }, answer: "" })).score;
export const pointer = (error: ApiError): string | undefined => error.pointer;
export const step: number | null | undefined = document.querySelector("raster-steps")?.step;

export const named = raster.run<"circle">({ op: "circle", radius: 3 });
export const wrapped = <Op extends OpName>(
  request: { op: Op } & OpRequest<Op>,
): Promise<OpReply<Op>> => raster.run<Op>(request);
export async function narrowed(request: OpRequest) {
  const reply = await raster.run(request);
  return reply.op === "circle" ? reply.result.octant : undefined;
}
export const drawn = (call: Call) => [raster.figure(call), raster.figureUrl(call, "apng")];

const item: Schemas["Item"] = { op: "circle", radius: 3, color: "red" };
const scene: Schemas["Scene"] = { items: [item] };
const labelled = { op: "circle" as const, radius: 3, label: "mine" };
export const pictures: Promise<Blob>[] = [
  raster.render(scene),
  raster.render({ items: [labelled] }),
  raster.render({}),
  raster.render("{}"),
  raster.render(JSON.parse("{}")),
];
export const urls: string[] = [scene].map((each) => raster.sceneUrl(each));
export const passed: (scene: Schemas["Scene"]) => string = raster.sceneUrl.bind(raster);
export const argument: Parameters<Raster["render"]>[0] = scene;

// @ts-expect-error a line has no such algorithm
await raster.run({ op: "line", algorithm: "polar", from: [0, 0], to: [8, 5] });
// @ts-expect-error a line needs both ends
await raster.run({ op: "line", from: [0, 0] });
// @ts-expect-error only a circle has an octant
line.result.octant;
