/**
 * An integer of up to 64 bits, sign-extended. It is a `bigint` only where a `number` could not hold it
 * exactly, so each value has one form, and `===` and `Map` tell values apart.
 */
export type Value = number | bigint;

export function toValue(exact: bigint): Value {
  const number = Number(exact);
  return Number.isSafeInteger(number) ? number : exact;
}

/** The low `bits` of a value, read as signed. */
export function signed(value: Value, bits: number): Value {
  if (typeof value === 'bigint' || (bits > 32 && bits < 54))
    return toValue(BigInt.asIntN(bits, BigInt(value)));
  // Adding 0 turns -0 into 0.
  return bits > 32 ? value + 0 : (value << (32 - bits)) >> (32 - bits);
}

/** The low `bits` of a value, read as unsigned. */
export function unsigned(value: Value, bits: number): Value {
  if (typeof value === 'number' && bits <= 32) return (value << (32 - bits)) >>> (32 - bits);
  return toValue(BigInt.asUintN(bits, BigInt(value)));
}
