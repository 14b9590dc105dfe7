import type { ReactElement } from "react";

export function FileButton({
  onFile,
  several,
  children,
}: {
  onFile(...files: [File, ...File[]]): void;
  several?: boolean;
  children: string;
}): ReactElement {
  return (
    <label className="button">
      {children}
      <input
        type="file"
        multiple={several}
        className="unseen"
        onChange={({ target }) => {
          const [first, ...others] = target.files ?? [];
          if (first) onFile(first, ...others);
          // So that the same file can be chosen again once it has been mended.
          target.value = "";
        }}
      />
    </label>
  );
}
