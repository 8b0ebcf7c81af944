/**
 * Scenes to start from, as the editor shows them. The first opens it. Those in vector mode are also
 * in docs/gallery.md, and a test holds the two alike.
 */
export const SCENES = {
  Shapes: `{"width": 480, "height": 320, "background": "#dcefff", "items": [
  {"op": "circle", "center": [380, 240], "radius": 42, "color": "darkorange", "fill": "gold"},
  {"op": "ellipse", "center": [240, -40], "rx": 360, "ry": 130, "color": "#2e7d4f", "fill": "#58b378"},
  {"op": "polygon", "points": [[-40, 0], [40, 0], [40, 50], [0, 85], [-40, 50]], "fill": "#fff4dc", "stroke_width": 3, "transform": [{"translate": [150, 70]}]},
  {"op": "rectangle", "from": [138, 70], "to": [162, 108], "fill": "#c24a00"},
  {"op": "bezier", "points": [[178, 135], [170, 210], [270, 170], [260, 260]], "color": "gray", "stroke_width": 4, "dash": "dotted", "antialias": true},
  {"op": "text", "text": "rasterd", "at": [24, 276], "size": 21, "color": "#0065a3"}
]}`,

  "Transforms and clips": `{"width": 480, "height": 320, "items": [
  {"op": "polygon", "points": [[-40, 0], [40, 0], [40, 50], [0, 85], [-40, 50]], "fill": "#d3e8f7", "transform": [{"translate": [80, 110]}]},
  {"op": "polygon", "points": [[-40, 0], [40, 0], [40, 50], [0, 85], [-40, 50]], "fill": "#7fc0ea", "transform": [{"rotate": 30}, {"translate": [230, 110]}]},
  {"op": "polygon", "points": [[-40, 0], [40, 0], [40, 50], [0, 85], [-40, 50]], "fill": "#f7c548", "transform": [{"shear": [0.5, 0]}, {"scale": 1.6}, {"translate": [350, 90]}], "clip": [[320, 110], [440, 210]]},
  {"op": "rectangle", "from": [320, 110], "to": [440, 210], "color": "#c24a00", "dash": [6, 4]}
]}`,

  "Pixels, close up": `{"width": 48, "height": 32, "items": [
  {"op": "circle", "center": [15, 16], "radius": 12},
  {"op": "fill-seed", "seed": [15, 16], "color": "gold"},
  {"op": "line", "algorithm": "bresenham", "from": [31, 3], "to": [38, 28], "color": "#0065a3"},
  {"op": "line", "algorithm": "wu", "from": [37, 3], "to": [44, 28], "color": "#0065a3"}
]}`,

  Badge: `{"mode": "vector", "width": 156, "height": 28, "scale": 2, "background": "transparent", "items": [
  {"op": "group", "stroke_width": 0, "clip": {"d": "M14 0h128a14 14 0 0 1 0 28H14A14 14 0 0 1 14 0z"}, "items": [
    {"op": "rectangle", "from": [0, 0], "to": [156, 28], "fill": "#334155"},
    {"op": "rectangle", "from": [58, 0], "to": [156, 28],
     "fill": {"from": [0, 0], "to": [0, 28], "stops": ["#158743", "#116b36"]}}]},
  {"op": "group", "color": "white", "items": [
    {"op": "text", "algorithm": "outline", "text": "build", "at": [16, 18.5], "size": 9},
    {"op": "path", "d": "M69 14.5l3 3 6-7", "stroke_width": 2, "cap": "round", "join": "round"},
    {"op": "text", "algorithm": "outline", "text": "passing", "at": [86, 18.5], "size": 9, "weight": "bold"}]}]}`,

  "Chart card": `{"mode": "vector", "width": 480, "height": 240, "scale": 2, "background": "transparent", "items": [
  {"op": "rectangle", "from": [0.5, 0.5], "to": [479.5, 239.5], "radius": 16, "fill": "white", "color": "#e2e8f0"},
  {"op": "path", "d": "M24 108.5h288m-288 44h288", "color": "#cbd5e1", "dash": [3, 4]},
  {"op": "path", "d": "M24 178c24 0 24-20 48-20s24 10 48 10 24-36 48-36 24 14 48 14 24-30 48-30 24-18 48-18v98H24z",
   "stroke_width": 0, "fill": {"from": [0, 98], "to": [0, 196], "stops": ["#6366f166", "#6366f100"]}},
  {"op": "path", "d": "M24 196.5h288M336.5 24v192", "color": "#e2e8f0"},
  {"op": "group", "color": "#4f46e5", "stroke_width": 2.5, "cap": "round", "items": [
    {"op": "path", "d": "M24 178c24 0 24-20 48-20s24 10 48 10 24-36 48-36 24 14 48 14 24-30 48-30 24-18 48-18"},
    {"op": "circle", "center": [312, 98], "radius": 4, "fill": "white"},
    {"op": "circle", "center": [408, 122], "radius": 43, "stroke_width": 10, "color": "#e0e7ff"},
    {"op": "arc", "center": [408, 122], "radius": 43, "start": -90, "end": 169, "stroke_width": 10}]},
  {"op": "rectangle", "from": [140, 51], "to": [198, 71], "radius": 10, "fill": "#dcfce7", "stroke_width": 0},
  {"op": "group", "color": "#0f172a", "items": [
    {"op": "text", "algorithm": "outline", "text": "12,480", "at": [24, 71], "size": 20, "weight": "bold"},
    {"op": "text", "algorithm": "outline", "text": "72%", "at": [408, 129], "size": 14, "weight": "bold", "align": "center"},
    {"op": "text", "algorithm": "outline", "text": "↑ 8.2%", "at": [169, 65], "size": 8, "weight": "bold", "align": "center", "color": "#166534"}]},
  {"op": "group", "color": "#64748b", "items": [
    {"op": "text", "algorithm": "outline", "text": "Renders this week", "at": [24, 36], "size": 9.5},
    {"op": "text", "algorithm": "outline", "text": "Cache hits", "at": [408, 36], "size": 9.5, "align": "center"},
    {"op": "text", "algorithm": "outline", "text": "Mon", "at": [24, 216], "size": 8},
    {"op": "text", "algorithm": "outline", "text": "Thu", "at": [168, 216], "size": 8, "align": "center"},
    {"op": "text", "algorithm": "outline", "text": "Sun", "at": [312, 216], "size": 8, "align": "right"},
    {"op": "text", "algorithm": "outline", "text": "8,986 renders", "at": [408, 216], "size": 8, "align": "center"}]}]}`,

  "App icon": `{"mode": "vector", "width": 160, "height": 160, "scale": 2, "background": "transparent", "items": [
  {"op": "group", "stroke_width": 0,
   "clip": {"d": "M46 0h68c32 0 46 14 46 46v68c0 32-14 46-46 46H46C14 160 0 146 0 114V46C0 14 14 0 46 0z"}, "items": [
    {"op": "rectangle", "from": [0, 0], "to": [160, 160], "fill": {"center": [80, 96], "radius": 124,
     "stops": [[0.15, "#fdba74"], [0.45, "#f4728e"], [0.75, "#8b4fc9"], [1, "#4338a8"]]}},
    {"op": "circle", "center": [80, 88], "radius": 27,
     "fill": {"from": [0, 61], "to": [0, 110], "stops": ["#fffbeb", "#fde08a"]}},
    {"op": "group", "fill": "white", "opacity": 0.55, "items": [
      {"op": "rectangle", "from": [98, 46], "to": [138, 56], "radius": 5},
      {"op": "circle", "center": [113, 46], "radius": 8},
      {"op": "circle", "center": [124, 48], "radius": 6}]},
    {"op": "path", "d": "M0 90l19-17q4-3 8 0l41 37H0zM92 110l39-27q4-3 8 0l21 14v13z", "fill": "#6b3aa8"},
    {"op": "path", "d": "M0 97q24-2 50 13H0zM160 102q-22-2-44 8h44z", "fill": "#46288a"},
    {"op": "rectangle", "from": [0, 110], "to": [160, 160],
     "fill": {"from": [0, 110], "to": [0, 160], "stops": ["#37257f", "#1e1b4b"]}},
    {"op": "path", "d": "M58 119h44m-37 10h30m-23 10h16m-10 10h4", "stroke_width": 4, "cap": "round",
     "color": {"from": [0, 115], "to": [0, 160], "stops": ["#fde08a", "#f4728e40"]}}]}]}`,
};
