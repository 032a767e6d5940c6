// Straightens a four-cornered part of a photo. Corners go clockwise from the top left.
const SAMPLES = [[0.25, 0.25], [0.75, 0.25], [0.25, 0.75], [0.75, 0.75]];

function canvasOf([width, height]) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  context.fillRect(0, 0, width, height);
  return context;
}

export const toPng = (canvas) => new Promise((resolve) => canvas.toBlob(resolve, "image/png"));
export const blankPicture = (size) => toPng(canvasOf(size).canvas);

/** Whether the corners turn clockwise all the way round, as those of any screen in a photo do. */
export function isConvex(corners) {
  return corners.every(([x, y], index) => {
    const [[nextX, nextY], [lastX, lastY]] = [corners[(index + 1) % 4], corners[(index + 2) % 4]];
    return (nextX - x) * (lastY - nextY) - (nextY - y) * (lastX - nextX) > 0;
  });
}

/** Returns the perspective map that takes the unit square to the corners, row by row. */
function perspective([[x0, y0], [x1, y1], [x2, y2], [x3, y3]]) {
  const [sumX, sumY] = [x0 - x1 + x2 - x3, y0 - y1 + y2 - y3];
  const determinant = (x1 - x2) * (y3 - y2) - (x3 - x2) * (y1 - y2);
  const g = (sumX * (y3 - y2) - sumY * (x3 - x2)) / determinant;
  const h = (sumY * (x1 - x2) - sumX * (y1 - y2)) / determinant;
  return [x1 - x0 + g * x1, x3 - x0 + h * x3, x0, y1 - y0 + g * y1, y3 - y0 + h * y3, y0, g, h];
}

/** Has the browser shrink a photo until four samples a pixel cover it, which keeps moiré out. */
export function reduced(photo, corners, size) {
  const side = (from) => Math.hypot((corners[from][0] - corners[from + 1][0]) * photo.width, (corners[from][1] - corners[from + 1][1]) * photo.height);
  const factor = Math.min(1, 2 * Math.max(size[0] / side(0), size[1] / side(1)));
  const [width, height] = [photo.width, photo.height].map((pixels) => Math.max(2, Math.round(pixels * factor)));
  const context = canvasOf([width, height]);
  context.imageSmoothingQuality = "high";
  context.drawImage(photo, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

/** Takes corners as shares of the source's sides, and returns an image of the given size. */
export function warp({ data, width, height }, corners, [columns, rows]) {
  const [a, b, c, d, e, f, g, h] = perspective(corners.map(([x, y]) => [x * width, y * height]));
  const result = new ImageData(columns, rows);
  const sums = new Float32Array(3);
  for (let pixel = 0; pixel < columns * rows; pixel++) {
    sums.fill(0);
    for (const sample of SAMPLES) {
      const u = ((pixel % columns) + sample[0]) / columns;
      const v = (Math.floor(pixel / columns) + sample[1]) / rows;
      const depth = g * u + h * v + 1;
      const x = Math.max(0, Math.min((a * u + b * v + c) / depth - 0.5, width - 1.001));
      const y = Math.max(0, Math.min((d * u + e * v + f) / depth - 0.5, height - 1.001));
      const [right, down] = [x % 1, y % 1];
      for (let channel = 0, at = 4 * (Math.floor(y) * width + Math.floor(x)); channel < 3; channel++, at++) {
        const upper = data[at] + right * (data[at + 4] - data[at]);
        const lower = data[at + 4 * width] + right * (data[at + 4 * width + 4] - data[at + 4 * width]);
        sums[channel] += (upper + down * (lower - upper)) / SAMPLES.length;
      }
    }
    result.data.set(sums, 4 * pixel);
    result.data[4 * pixel + 3] = 255;
  }
  return result;
}
