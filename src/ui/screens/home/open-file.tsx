import { type ReactElement, useState } from "react";
import { goToFile } from "../../address.ts";
import { FileButton } from "../../components/file-button.tsx";
import { readFile } from "../../storage/files.ts";

export function OpenFile(): ReactElement {
  const [problem, setProblem] = useState<string | null>(null);
  const open = (file: File): void =>
    void readFile(file).then(
      (source) => goToFile(source),
      (error: Error) => setProblem(error.message),
    );
  return (
    <>
      <FileButton onFile={open}>Open a saved shift</FileButton>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
    </>
  );
}
