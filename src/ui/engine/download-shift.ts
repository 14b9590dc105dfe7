import { download } from "../storage/files.ts";
import { clockOf, currentShift, savedText } from "./shift-store.ts";

export function downloadShift(): void {
  const shift = currentShift();
  download(`${shift.box.id}-${clockOf(shift).replaceAll(":", "")}.shift.json`, savedText(shift));
}
