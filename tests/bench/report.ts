export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Measures both sides in turn, changing which goes first. The ratio is the median of each pair's ratio. */
export async function paired(rounds, ours, baseline) {
  const pairs = [];
  for (let round = 0; round < rounds; round++) {
    pairs.push(round % 2 ? [await ours(), await baseline()] : [await baseline(), await ours()].reverse());
  }
  return {
    ours: median(pairs.map(([first]) => first)),
    baseline: median(pairs.map(([, second]) => second)),
    ratio: median(pairs.map(([first, second]) => first / second)),
  };
}

export function printRow(measure, ours, baseline, result, reach, isMet) {
  console.log(
    `| ${[measure, ours, baseline, result, `${reach}: ${isMet ? 'met' : 'MISSED'}`].join(' | ')} |`,
  );
}

const figure = (value, unit) => `${Number(value.toPrecision(3))} ${unit}`;

export function printAtMost(measure, { ours, baseline, ratio }, limit, unit = 'ms') {
  printRow(
    measure,
    figure(ours, unit),
    figure(baseline, unit),
    `${ratio.toFixed(2)}x`,
    `at most ${limit}x`,
    ratio <= limit,
  );
}

export function printFaster(measure, { ours, baseline, ratio }, times) {
  printRow(
    measure,
    figure(ours, 'ms'),
    figure(baseline, 'ms'),
    `${(1 / ratio).toFixed(2)}x faster`,
    `at least ${times}x`,
    1 / ratio >= times,
  );
}
