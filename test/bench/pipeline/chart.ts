import { sum } from '../harness.ts';

const COLOURS = ['#cc79a7', '#e69f00', '#0072b2', '#56b4e9', '#009e73'];
const [WIDTH, HEIGHT, LEFT, BAR_WIDTH, BAR_HEIGHT] = [760, 190, 110, 570, 34];

const round = (value) => Number(value.toFixed(1));
const text = (x, y, content, more = '') => `<text x="${round(x)}" y="${y}"${more}>${content}</text>`;
const box = (x, y, width, height, fill) =>
  `<rect x="${round(x)}" y="${y}" width="${round(width)}" height="${height}" fill="${fill}"/>`;

/** An SVG of stacked bars. `bars` maps each label to the seconds of its `parts`. */
export function stackedBars(title, parts, bars) {
  const totalOf = (seconds) => sum(parts.map((part) => seconds[part]));
  const scale = BAR_WIDTH / Math.max(...Object.values(bars).map(totalOf));
  const shapes = Object.entries(bars).flatMap(([label, seconds], row) => {
    const [top, middle] = [52 + row * 48, 74 + row * 48];
    let x = LEFT;
    const segments = parts.flatMap((part, at) => {
      const [start, width] = [x, seconds[part] * scale];
      x += width;
      const figure = text(start + width / 2, middle, seconds[part].toFixed(1), ' text-anchor="middle" fill="#fff"');
      return [box(start, top, width, BAR_HEIGHT, COLOURS[at]), ...(width > 34 ? [figure] : [])];
    });
    return [
      text(LEFT - 10, middle, label, ' text-anchor="end"'),
      ...segments,
      text(x + 8, middle, `${totalOf(seconds).toFixed(1)} s`, ' font-weight="bold"'),
    ];
  });
  const legend = parts.flatMap((part, at) => [
    box(LEFT + at * 90, 156, 12, 12, COLOURS[at]),
    text(LEFT + at * 90 + 18, 167, part),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" font-family="sans-serif" font-size="14" fill="#1f2328">`,
    // Its own background keeps it readable in a dark theme.
    box(0, 0, WIDTH, HEIGHT, '#fff'),
    text(16, 30, title, ' font-weight="bold"'),
    ...shapes,
    ...legend,
    '</svg>\n',
  ].join('\n');
}
