import { type ReactElement, useState } from "react";
import { goToFile } from "../../address.ts";
import { readFile } from "../../storage/files.ts";

export function OpenFile(): ReactElement {
  const [problem, setProblem] = useState<string | null>(null);
  return (
    <>
      <label className="button">
        Open a saved shift
        <input
          type="file"
          className="unseen"
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file)
              readFile(file).then(
                (source) => goToFile(source),
                (error: Error) => setProblem(error.message),
              );
          }}
        />
      </label>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
    </>
  );
}
