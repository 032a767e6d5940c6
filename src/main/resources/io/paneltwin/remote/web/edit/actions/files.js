// Takes in dropped pictures, photos and fonts, and puts each where it was most likely meant.
import { notify } from "../dom.js";
import { straighten } from "../photo/dialog.js";
import { insert, set } from "../project/edits.js";
import { freeName, typeOf } from "../project/rules.js";
import { changed, elementPath, elements, entries, isSet, page, pagePath, state } from "../project/state.js";
import { commit, upload } from "../project/sync.js";
import { add } from "./elements.js";

export const PICTURES = ".png,.bmp,.jpg,.jpeg,.gif";
export const FONTS = ".ttf,.otf,.ttc";

const decode = (file) => createImageBitmap(file).catch(() => null);

async function takeFont(file) {
  if (state.project.format === 1) return notify('TTF and OTF fonts need format 2, which you can choose under "Project".');
  const path = await upload(file, file.name);
  if (!path) return;
  const known = entries("fonts").find((font) => font.file === path);
  const name = known?.name ?? freeName("fonts", path.toLowerCase().match(/[a-z][a-z0-9]{0,19}(?=.*\.)/)?.[0] ?? "font");
  const lettered = state.selection.filter((index) => typeOf(elements()[index]).properties.some(({ rule }) => rule.link === "font"));
  const height = (index) => String(elements()[index].font).match(/\d+$/)?.[0] ?? 24;
  commit([...(known ? [] : insert(["fonts"], [{ name, file: path }])), ...lettered.map((index) => set([...elementPath(index), "font"], `${name}-${height(index)}`))]);
  changed();
  notify(`The font is in the project as "${name}".`);
}

async function setPagePicture(file, name) {
  const owner = page()?.id;
  const path = await upload(file, name);
  if (path && !isSet() && page()?.id === owner) commit([set([...pagePath(), "picture"], path)]);
}

export async function takePhoto(file) {
  const photo = await decode(file);
  if (!photo) return notify(`${file.name}: this browser cannot read it as a picture; save it as a JPEG or PNG`);
  const picture = await straighten(photo, state.module.size);
  if (picture) await setPagePicture(picture, file.name);
}

async function takePicture(file, image, point, target) {
  const size = [image.width, image.height];
  const [width, height] = state.module.size;
  if (size[0] === width && size[1] === height) return setPagePicture(file, file.name);
  if (isSet() || size[0] > width || size[1] > height) return takePhoto(file);
  const picture = await upload(file, file.name);
  if (!picture) return;
  const centre = point ?? [width / 2, height / 2];
  if (elements()[target]?.type === "icon") commit([set([...elementPath(target), "picture"], picture), set([...elementPath(target), "at"], [...elements()[target].at.slice(0, 2), ...size])]);
  else add("icon", () => [...size.map((side, axis) => Math.round(centre[axis] - side / 2)), ...size], { picture });
}

/** Takes files that were chosen, or dropped at a point and perhaps on an element. */
export async function takeFiles(files, point, target) {
  for (const [count, file] of files.entries()) {
    const image = await decode(file);
    const number = isSet() && files.length > 1 && file.name.match(/^\d+/);
    if (number) await upload(file, file.name, Number(number[0]));
    else if (image) await takePicture(file, image, point?.map((value) => value + 16 * count), count === 0 ? target : undefined);
    else if (!isSet() && /\.(ttf|otf|ttc)$/i.test(file.name)) await takeFont(file);
    // The server says what is wrong with it.
    else await upload(file, file.name);
  }
}
