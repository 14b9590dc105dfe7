import type { ReactElement } from "react";

export function FileButton({
  onFile,
  children,
}: {
  onFile(file: File): void;
  children: string;
}): ReactElement {
  return (
    <label className="button">
      {children}
      <input
        type="file"
        className="unseen"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onFile(file);
          // So that the same file can be chosen again once it has been mended.
          target.value = "";
        }}
      />
    </label>
  );
}
