export const CSPR_DECIMALS = 9;
/** In motes. */
export const CSPR = 1_000_000_000n;

/** An exact amount with grouped thousands: `formatUnits(1234500n, 3)` is `1,234.5`. */
export function formatUnits(amount: bigint, decimals = 0): string {
  const digits = (amount < 0n ? -amount : amount).toString().padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  const whole = digits.slice(0, point).replace(/\B(?=(\d{3})+$)/g, ',');
  const fraction = digits.slice(point).replace(/0+$/, '');
  return `${amount < 0n ? '-' : ''}${whole}${fraction && `.${fraction}`}`;
}

export function formatCspr(motes: bigint): string {
  return `${formatUnits(motes, CSPR_DECIMALS)} CSPR`;
}
