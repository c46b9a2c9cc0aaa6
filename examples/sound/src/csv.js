export function quoteCell(cell) {
  const text = String(cell);
  return /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function toCsv(orders) {
  const rows = orders.map(({ customer, total }) => [customer, total].map(quoteCell).join(','));
  return ['customer,total', ...rows].join('\n');
}
