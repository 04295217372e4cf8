import assert from "node:assert/strict";

/** The corners of each triangle of a binary STL file. */
export function stlTriangles(bytes) {
  const count = bytes.readUInt32LE(80);
  assert.equal(bytes.length, 84 + 50 * count);
  return Array.from({ length: count }, (_, i) =>
    [1, 2, 3].map((corner) =>
      [0, 1, 2].map((axis) => bytes.readFloatLE(84 + 50 * i + 12 * corner + 4 * axis)),
    ),
  );
}

export function objTriangles(text) {
  const lines = (kind) =>
    text
      .split("\n")
      .filter((line) => line.startsWith(`${kind} `))
      .map((line) => line.split(" ").slice(1));
  const vertices = lines("v").map((words) => words.map(Number));
  return lines("f").map((words) => words.map((word) => vertices[parseInt(word) - 1]));
}

/** Every edge must be run along once in each direction. */
export function assertWatertight(triangles) {
  const edges = new Set();
  for (const corners of triangles) {
    for (let k = 0; k < 3; ++k) {
      const edge = `${corners[k]} ${corners[(k + 1) % 3]}`;
      assert.ok(!edges.has(edge), `the edge ${edge} is used twice`);
      edges.add(edge);
    }
  }
  for (const edge of edges)
    assert.ok(edges.has(edge.split(" ").reverse().join(" ")), `the edge ${edge} is open`);
}

/** What a closed mesh with outward normals holds below z = `level`. */
export function volumeOf(triangles, level = 1e3) {
  let volume = 0;
  for (const corners of triangles) {
    const below = corners.flatMap((a, k) => {
      const b = corners[(k + 1) % 3];
      const cut = a.map(
        (value, axis) => value + ((level - a[2]) / (b[2] - a[2])) * (b[axis] - value),
      );
      return [...(a[2] <= level ? [a] : []), ...(a[2] <= level === b[2] <= level ? [] : [cut])];
    });
    // The flux of (0, 0, z − level), which is nothing through the lid.
    for (let k = 2; k < below.length; ++k) {
      const [a, b, c] = [below[0], below[k - 1], below[k]];
      const area = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
      volume += area * ((a[2] + b[2] + c[2]) / 3 - level);
    }
  }
  return volume;
}
