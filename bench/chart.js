const [ROW, LEFT, WIDTH] = [20, 330, 380];
const escape = (text) => text.replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`);

/** An SVG with a bar for each contender, on a logarithmic scale of its time to ours. */
export function chart(jobs) {
  const x = (multiple) => LEFT + (Math.log10(Math.max(multiple, 0.11) / 0.1) / 5) * WIDTH;
  const text = (left, y, content, more = "") =>
    `<text x="${left}" y="${y}" ${more}>${escape(content)}</text>`;
  const parts = [];
  let y = 56;
  for (const { name, results } of jobs) {
    parts.push(text(12, y + 12, name, 'font-weight="600"'));
    for (const [i, { name: contender, ms }] of results.entries()) {
      const multiple = ms / results[0].ms;
      const end = x(multiple).toFixed(1);
      parts.push(
        text(LEFT - 8, y + 12, contender, 'text-anchor="end"'),
        `<rect x="${LEFT}" y="${y}" width="${(end - LEFT).toFixed(1)}" height="15" fill="${i ? "#b6bdc9" : "#0f766e"}"/>`,
        text(Math.max(end, x(1)) + 5, y + 12, `${Number(multiple.toPrecision(2))}×`),
      );
      y += ROW;
    }
    y += 12;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 ${y}" font-family="sans-serif" font-size="12" fill="#1f2937">`,
    `<rect width="760" height="${y}" fill="#fff"/>`,
    text(
      12,
      26,
      "Time as a multiple of ours (log scale, shorter is faster)",
      'font-size="15" font-weight="600"',
    ),
    ...parts,
    `<path d="M${x(1)} 48V${y - 12}" stroke="#0f766e" stroke-dasharray="3 3"/>`,
    "</svg>\n",
  ].join("\n");
}
