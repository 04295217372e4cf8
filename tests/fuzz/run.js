// node run.js SECONDS [READER...]: fuzzes each reader for so long. With 0 it only reads the seeds,
// and the inputs in found/, each of which once showed a fault.

import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";

import { output } from "../support/command.js";
import { packLink } from "../support/exercises.js";
import { dataPath, readData, root } from "../support/files.js";
import { python } from "../support/peers.js";

const [seconds, ...wanted] = process.argv.slice(2);
const inFolder = (folder, start = "") =>
  readdirSync(path.join(root, folder))
    .filter((name) => name.startsWith(start) && name !== "order.txt")
    .map((name) => path.join(root, folder, name));

function converted(ending, names, folder) {
  return names.map((name) => {
    const file = path.join(folder, name + ending);
    output(["convert", path.join(root, `examples/${name}.json`), file]);
    return readFileSync(file);
  });
}

const parts = (file) =>
  python(
    `import zipfile\nz = zipfile.ZipFile(sys.argv[1])\nprint(json.dumps("".join(f"{n}\\0{z.read(n).decode()}\\0" for n in z.namelist())))`,
    file,
  );
const hull = {
  type: "hull",
  draft: 1,
  waterlines: [
    0.5,
    {
      z: 1,
      points: [
        [0, 1],
        [9, 0],
      ],
    },
  ],
  profile: {
    stem: [
      [9, 0],
      [10, 2],
    ],
  },
  stations: [0, 9].map((x) => ({
    x,
    points: [
      [0, 0],
      [1, 1],
      [1, 2],
    ],
    bulb: [
      [0, 0],
      [1, 0.5],
      [0, 1],
    ],
  })),
};

const line = { type: "curve", degree: 1, points: hull.profile.stem };
const marked = {
  batten: 1,
  items: [{ ...line, group: "a", colour: "red" }, { ...line, hidden: true, locked: true }, line],
  canvas_notes: [{ at: [9, 1], text: "a\nb" }],
  traced_picture: {
    bottom_left: [8, 0],
    bottom_right: [11, 1],
    data: `data:image/png;base64,${readFileSync(dataPath("pictures/quarters.png"), "base64")}`,
  },
  view: { also_selected: [2] },
};

const seeds = {
  scene: () => [
    ...[dataPath("format-1.json"), dataPath("format-1-whole.json"), ...inFolder("examples")]
      .map((file) => readFileSync(file))
      .filter(({ length }) => length < 4000),
    JSON.stringify({ batten: 1, items: [hull] }),
    JSON.stringify(marked),
  ],
  shown: () => [
    ...seeds.scene(),
    ...JSON.parse(readData("format-1-whole.json")).items.map((item) =>
      JSON.stringify({
        batten: 1,
        items: [item],
        view: { step: 2, show: { comb: true, inflections: true, tangent: true } },
      }),
    ),
  ],
  link: () => [readData("format-1.link").trim().split("scene=")[1]],
  picture: () => inFolder("tests/data/pictures").map((file) => readFileSync(file)),
  copied: () => [
    "item\tpoint\tx\ty\na\t0\t1\t2\na\t1\t3\t2\nb\t0\t1\t0\n",
    "point\tx\ty\tweight\n0\t1,5\t1/3\t2\n",
    JSON.stringify(marked).replace("{", '{"copied": true,'),
  ],
  lesson: () => inFolder("lessons", "k").map((file) => readFileSync(file)),
  "hand-in": () => {
    const file = readData("exercises-1-hand-in.json");
    return [file, readData("exercises-1.link"), packLink("hand-in", JSON.parse(file))];
  },
  table: () => [
    readData("midship-b.csv"),
    ...["dates.csv", "knots.m", "multiline_header.csv", "total.csv"].map((name) =>
      readData(`tables/${name}`),
    ),
    "s = sqrt(2)/2;\nP = [1 0; 1 1; 0 1]; w = [1 s 1]';\nU = [zeros(1,2) 0:1 ...\n ones(1,2)];",
    "Title\n# note\nP1;0,5;1\nP2;2;3,5\n",
    "[1,2; 2,5; 0,7]",
    "{{1,1},{2,3}}",
    "0 0 0 0 1 0 0 2 1\n1 0 0 1 1 1 1 2 0\n",
    "NACA\n2. 2.\n\n0 0\n1 .1\n\n0 0\n1 -.1\n",
  ],
  workbook: (folder) => [
    ...converted(".xlsx", ["circle"], folder),
    parts(path.join(folder, "circle.xlsx")),
  ],
  dxf: (folder) => [
    ...converted(".dxf", ["circle"], folder),
    readFileSync(dataPath("drawings/entities.dxf")),
    "0 SECTION 2 BLOCKS 0 BLOCK 2 A 0 SPLINE 11 0 21 0 11 1 21 2 11 3 21 0 12 1 22 0 0 ENDBLK 0 ENDSEC 0 SECTION 2 ENTITIES 0 INSERT 2 A 41 2 50 30 70 2 44 5 0 ENDSEC 0 EOF".replaceAll(
      " ",
      "\n",
    ),
  ],
  svg: () => [readData("drawings/shapes.svg"), '<path d="M0 0h5v5z">'],
  path: () => ["M1-2.5.5 3e1c1 2 3 4 5 6s1,2 3,4q1 1 2 0t2 0a3 2 30 011 1H0V1zm2 2l1 1"],
  bpt: () => [readData("drawings/patches.bpt")],
  geomdl: () => ["curve", "surface"].map((name) => readData(`drawings/geomdl-${name}.json`)),
  igs: (folder) => [
    ...converted(".igs", ["circle", "bezier-patch"], folder),
    readData("iges/every-entity.igs"),
  ],
  stl: () => {
    const corners = ["0 0 0", "8 0 0", "0 2 3", "0 -2 3"];
    const faces = ["012", "031", "023", "132"].map((face) => [...face].map((k) => corners[k]));
    const binary = Buffer.alloc(84 + 50 * faces.length);
    binary.writeUInt32LE(faces.length, 80);
    faces.forEach((face, i) =>
      face
        .flatMap((corner) => corner.split(" "))
        .forEach((value, k) => binary.writeFloatLE(Number(value), 96 + 50 * i + 4 * k)),
    );
    const facets = faces.map(
      (face) =>
        `facet normal 0 0 0\nouter loop\nvertex ${face.join("\nvertex ")}\nendloop\nendfacet\n`,
    );
    return [binary, `solid a\n${facets.join("")}endsolid a\n`];
  },
  obj: () => [
    "o a\nv 0 0 0\nv 9 0 0\nv 9 2 0\nv 0 2 0\nv 0 0 3\nv 9 0 3\nv 9 2 3\nv 0 2 3\nvn 0 0 1\n" +
      "f 1 2 3 4\nf 4//1 3//1 \\\n7//1 8//1\ng ends # both\nf -7 -6 -2 -3\nf 1/1 4/1 8/1 5/1\n",
    "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 1\nf 1 2 3 4\nf 1 2 5\nf 5 3 2\nf 3 4 5\n",
  ],
  ghs: () => [readData("offsets/barge.gf")],
  grid: () =>
    [...seeds.table(), ...seeds.offsets()].map((text) => `B1:E9|2=labels|B=x|C3=1/2|\0${text}`),
  offsets: () => [
    ...inFolder("tests/data/offsets").map((file) => readFileSync(file)),
    "Station,WL0,WL 1,WL-2\nAP,-,1.5,2\n½,0,3,3.5\nFP,x,0-3-4,2.5\n",
    "x,y,z\n0,0,0\n0,1,2\n5,0,0\n5,3,2\n",
    "0, 3\n0, 0\n1.5, 2\n2, 4\n5, 2\n0, 0\n3, 2\n",
  ],
};

for (const reader of wanted.length > 0 ? wanted : Object.keys(seeds)) {
  const corpus = path.join(root, "build/fuzz", reader);
  mkdirSync(corpus, { recursive: true });
  seeds[reader](corpus).forEach((seed, i) => writeFileSync(path.join(corpus, `seed-${i}`), seed));
  for (const file of inFolder("tests/fuzz/found", `${reader}-`))
    copyFileSync(file, path.join(corpus, path.basename(file)));
  const { status, stderr } = spawnSync(
    path.join(root, "build/sanitized/tests/batten-fuzz"),
    [
      corpus,
      Number(seconds) > 0 ? `-max_total_time=${seconds}` : "-runs=0",
      "-max_len=8192",
      "-timeout=30",
      "-malloc_limit_mb=1024",
      `-artifact_prefix=${corpus}-`,
    ],
    { env: { ...process.env, BATTEN_FUZZ: reader }, encoding: "utf8", maxBuffer: 2 ** 28 },
  );
  const lines = stderr
    .trim()
    .split("\n")
    .filter((line) => !/^#\d+\t/.test(line));
  console.log(`${reader}: ${status === 0 ? lines.at(-1) : lines.join("\n")}`);
  if (status !== 0) process.exitCode = 1;
}
