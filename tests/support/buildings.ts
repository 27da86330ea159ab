import fc from 'fast-check';

/** A building drawn from a seed: sealed or airy, with tiny and huge rooms, raised fires, vents, fans and glazing. */
export function randomBuilding(seed) {
  const draws = fc.sample(fc.noBias(fc.integer({ min: 0, max: 999_999 })), { seed, numRuns: 1500 });
  const chance = () => draws.pop() / 1e6;
  const within = (low, high) => low + (high - low) * chance();
  const scale = (low, high) => low * (high / low) ** chance();
  const pick = (...items) => items[Math.floor(chance() * items.length)];
  const some = (most, make) => Array.from({ length: Math.floor(chance() * (most + 1)) }, make);
  const layer = () => ({
    material: pick('normal-concrete', 'gypsum-board', 'ceramic-wool', 'steel', 'brick', 'glass'),
    thickness: scale(0.001, 0.3),
  });
  const lining = () => (chance() < 0.04 ? undefined : [layer(), ...some(1, layer)]);

  const rooms = Array.from({ length: pick(1, 1, 2, 3, 5, 8) }, (_, index) => {
    const size = pick(scale(0.5, 2), scale(2, 12), scale(2, 12), scale(12, 150));
    const length = size * scale(1, 3);
    const width = size;
    const height = size < 2 ? within(0.5, 3) : within(2.2, size > 12 ? 25 : 5);
    const crossSection =
      chance() < 0.15
        ? [
            [0, length * width],
            [height * within(0.3, 0.9), length * width],
            [height, 0],
          ]
        : undefined;
    const leakArea = chance() < 0.3 ? scale(1e-4, 0.1) : undefined;
    return {
      id: `r${index}`,
      length,
      width,
      height,
      elevation: 0,
      crossSection,
      leakArea,
      walls: lining(),
      ceiling: lining(),
      floor: lining(),
    };
  });
  const control = () =>
    pick(
      {},
      {},
      {},
      {
        open: [
          [0, 0],
          [within(1, 300), 0],
          [within(300, 310), 1],
        ],
      },
      {
        open: [
          [200, 1],
          [200, 0],
        ],
      },
      {
        openWhenHot: [
          [within(60, 200), 0.3],
          [within(200, 450), 1],
        ],
      },
    );
  const openings = [];
  const vents = [];
  const opening = (one, other) => {
    const tallest = Math.min(one.height, (other ?? one).height);
    const widest = Math.min(one.width, (other ?? one).width);
    const height = tallest * scale(0.02, 1);
    openings.push({
      between: [one.id, other?.id ?? 'outside'],
      sill: pick(0, chance()) * (tallest - height),
      height,
      width: widest * scale(0.01, 0.45),
      ...control(),
    });
  };
  const vent = (below, above) =>
    vents.push({
      below: below.id,
      above: above?.id ?? 'outside',
      area: Math.min(below.width, (above ?? below).width) ** 2 * scale(0.001, 0.3),
      ...control(),
    });
  for (const [index, room] of rooms.entries()) {
    const other = rooms[Math.floor(chance() * index)];
    if (index === 0) continue;
    const isUpstairs = chance() < 0.25;
    room.elevation = other.elevation + (isUpstairs ? other.height + pick(0, 0.3) : 0);
    if (isUpstairs) vent(other, room);
    else opening(room, other);
    const third = rooms.find(
      (each) => each !== room && each !== other && rooms.indexOf(each) < index && each.elevation === room.elevation,
    );
    if (third && chance() < 0.3) opening(room, third);
  }
  if (chance() < 0.8) some(3, () => (chance() < 0.75 ? opening : vent)(pick(...rooms)));
  const fans = some(chance() < 0.35 ? 2 : 0, () => {
    const room = pick(...rooms);
    const [from, to] = pick([room.id, 'outside'], ['outside', room.id]);
    return { from, to, flow: room.length * room.width * scale(0.001, 0.3), height: room.height * chance() };
  }).filter(({ flow }) => flow < 2000);

  const duration = pick(600, 900, 1800);
  const isDesigned = chance() < 0.3;
  const fires = Array.from({ length: isDesigned ? 1 : pick(1, 1, 2, 3) }, () => {
    const room = pick(...rooms);
    const floor = room.length * room.width;
    const rise = pick(0.01, 10, 100, 400);
    const area = floor * scale(0.002, 0.8);
    const heatReleaseRate = area * scale(100, 2500);
    const heatRelease = [
      [0, 0],
      [rise, heatReleaseRate],
      [rise + within(0, 900), heatReleaseRate * within(0.2, 1)],
      ...pick([], [[1400, 0]]),
    ];
    const place = {
      room: room.id,
      position: [room.length, room.width].map((span) => span * pick(0, 0.5, chance())),
      base: room.height * pick(0, 0, within(0, 0.95)),
    };
    return isDesigned
      ? place
      : {
          ...place,
          area,
          heatRelease,
          radiativeFraction: within(0, 0.6),
          sootYield: scale(0.001, 0.2),
          start: pick(0, 0, 45),
        };
  });
  return {
    model: pick('two-zone', 'two-zone', 'combined', 'one-zone'),
    duration,
    ambient: { temperature: within(-20, 40) },
    plume: pick('heskestad', 'heskestad', 'mccaffrey', 'zukoski', 'thomas'),
    unburntFuel: pick('outside', 'longer', 'ignored'),
    rooms,
    openings,
    vents,
    fans,
    fires,
    ...(isDesigned && { fireLoad: { design: scale(50, 1500) }, growth: pick('medium', 'ultra-fast') }),
  };
}

/** What is wrong with a zone model's result, in words; nothing if it is sound. */
export function flawsOf(result) {
  const numbers = (value) =>
    typeof value === 'number'
      ? [value]
      : value && typeof value === 'object'
        ? Object.values(value).flatMap(numbers)
        : [];
  const { mass, energy } = result.zones.balance;
  const amounts = result.rooms.flatMap((room) =>
    [room.interfaceHeight, room.upperOxygen, room.lowerOxygen, room.upperCo].flat(),
  );
  return [
    !result.isComplete && `stops at ${result.time.at(-1)} s`,
    !numbers(result).every(Number.isFinite) && 'a number is not finite',
    amounts.some((value) => value < 0) && 'an amount is negative',
    result.rooms.some((room) => [...room.upperTemperature, ...room.lowerTemperature].some((value) => value < -100)) &&
      'a layer is absurdly cold',
    result.rooms.some((room) => [...room.upperOxygen, ...room.lowerOxygen].some((value) => value > 21)) &&
      'there is more oxygen than in air',
    !(Math.abs(mass) < 0.001 && Math.abs(energy) < 0.001) && `mass closes to ${mass}, energy to ${energy}`,
  ].filter(Boolean);
}
