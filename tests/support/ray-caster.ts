// A plain ray caster that shares no code with the kernel: even rays over the sphere, true cylinders, nearest hit wins.

function inside(shape, x, y) {
  if (shape.kind === 'circle') return Math.hypot(x - shape.centre[0], y - shape.centre[1]) < shape.radius;
  if (shape.kind === 'line') return false;
  let odd = false;
  for (const [[ax, ay], [bx, by]] of segments(shape)) {
    if (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)) odd = !odd;
  }
  return odd;
}

const known = new WeakMap();
function segments(shape) {
  if (!known.has(shape)) {
    const chains =
      shape.kind === 'line' ? [shape.points] : [shape.outline, ...(shape.holes ?? [])].map((r) => [...r, r[0]]);
    known.set(
      shape,
      chains.flatMap((chain) => chain.slice(1).map((point, i) => [chain[i], point])),
    );
  }
  return known.get(shape);
}

/** The distance along a ray to a solid, and whether it meets the underside. A shear stands a leaning solid upright. */
function hit({ shape, base, top, lean = [0, 0] }, from, ray) {
  const x = from[0] - lean[0] * (from[2] - base);
  const y = from[1] - lean[1] * (from[2] - base);
  const z = from[2];
  const dx = ray[0] - lean[0] * ray[2];
  const dy = ray[1] - lean[1] * ray[2];
  const dz = ray[2];
  let nearest = Infinity;
  const side = (t) => {
    if (t > 0 && t < nearest && z + t * dz >= base && z + t * dz <= top) nearest = t;
  };
  if (shape.kind === 'circle') {
    const px = x - shape.centre[0];
    const py = y - shape.centre[1];
    const a = dx * dx + dy * dy;
    const b = px * dx + py * dy;
    const c = px * px + py * py - shape.radius ** 2;
    side((-b - Math.sqrt(b * b - a * c)) / a);
  } else {
    for (const [a, b] of segments(shape)) {
      const across = dx * (b[1] - a[1]) - dy * (b[0] - a[0]);
      const along = ((a[0] - x) * dy - (a[1] - y) * dx) / across;
      if (along >= 0 && along <= 1) side(((a[0] - x) * (b[1] - a[1]) - (a[1] - y) * (b[0] - a[0])) / across);
    }
  }
  const toCap = ((dz > 0 ? base : top) - z) / dz;
  if (toCap > 0 && toCap < nearest && inside(shape, x + toCap * dx, y + toCap * dy)) return [toCap, dz > 0];
  return [nearest, false];
}

export function isInside({ shape, base, top, lean = [0, 0] }, [x, y, z]) {
  return z >= base && z <= top && inside(shape, x - lean[0] * (z - base), y - lean[1] * (z - base));
}

export function evenDirections(count) {
  return Array.from({ length: count }, (_, i) => {
    const z = 1 - (2 * i + 1) / count;
    const angle = i * Math.PI * (3 - Math.sqrt(5));
    return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
  });
}

const RAYS = evenDirections(60_000);

/** The flux on a surface at a point, as a function of its unit normal, in air that absorbs nothing. */
export function castRays({ flames, screens }, from) {
  const brightestFirst = flames.toSorted((a, b) => brightest(b) - brightest(a));
  const lit = [];
  for (const ray of RAYS) {
    let nearest = Infinity;
    let power = 0;
    for (const solid of [...screens, ...brightestFirst]) {
      const [distance, isUnderside] = hit(solid, from, ray);
      if (distance >= nearest - 1e-7) continue;
      nearest = distance;
      const level = from[2] + distance * ray[2];
      power =
        solid.bands && !isUnderside
          ? (solid.bands.find(({ top }) => level <= top) ?? solid.bands.at(-1)).emissivePower
          : 0;
    }
    if (power > 0) lit.push(ray.map((component) => (component * 4 * power) / RAYS.length));
  }
  return (n) => lit.reduce((sum, ray) => sum + Math.max(0, n[0] * ray[0] + n[1] * ray[1] + n[2] * ray[2]), 0);
}

export function brightest(flame) {
  return Math.max(...flame.bands.map((band) => band.emissivePower));
}
