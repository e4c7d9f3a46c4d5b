/** A cost as it was written: `digits` times ten to the `exponent`. */
function decimal(cost: number): { digits: bigint; exponent: number } {
  const [mantissa, power] = cost.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

/** The costs as whole numbers of one unit, ten to the `exponent`, so that 0.1 and 0.2 together tie with 0.3. */
export function inOneUnit(costs: readonly number[]): { amounts: bigint[]; exponent: number } {
  const decimals = costs.map(decimal);
  const exponent = decimals.reduce((least, each) => Math.min(least, each.exponent), 0);
  return { amounts: decimals.map((each) => each.digits * 10n ** BigInt(each.exponent - exponent)), exponent };
}

/** Compares two sets of places. Exact, where totals would round a small cost away beside a large one. */
export function costsNoMore(
  some: readonly number[],
  others: readonly number[],
  costs: readonly number[],
): boolean {
  const { amounts } = inOneUnit([...some, ...others].map((place) => costs[place]));
  return amounts.reduce((sum, amount, i) => (i < some.length ? sum + amount : sum - amount), 0n) <= 0n;
}

export function totalCost(costs: readonly number[]): number {
  const { amounts, exponent } = inOneUnit(costs);
  return Number(`${amounts.reduce((sum, amount) => sum + amount, 0n)}e${exponent}`);
}

export function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? a : gcd(b, a % b);
}
