import type { CompletionSource } from "@codemirror/autocomplete";
import { yaml, yamlLanguage } from "@codemirror/lang-yaml";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Line } from "@codemirror/state";
import { oneDark } from "@codemirror/theme-one-dark";
import { basicSetup, EditorView } from "codemirror";
import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from "react";
import type { Source } from "../../../input/input-error.ts";
import type { DraftPreview } from "../../../presenting/views/workshop-view.ts";
import { workshopWorker } from "../../workshop/workshop-worker.ts";

/** A new one takes the editor to its line. */
export interface EditorPosition {
  file: string;
  line: number | null;
}

function completing(file: string): CompletionSource {
  return async (context) => {
    const { from = context.pos, text = "" } = context.matchBefore(/[\w-]*/) ?? {};
    if (!text && !context.explicit) return null;
    const options = await workshopWorker.suggestionsAt(
      file === "box.yaml" ? "box" : "scenario",
      context.state.sliceDoc(0, from),
      context.state.sliceDoc(context.pos).replace(/^[\w-]*/, ""),
    );
    return { from, options, validFor: /^[\w-]*$/ };
  };
}

function lineIn({ state: { doc } }: EditorView, line: number): Line {
  return doc.line(Math.min(line, doc.lines));
}

interface EditorProps {
  source: Source;
  cursor: EditorPosition;
  preview: DraftPreview | null;
  onChange(text: string): void;
}

export function Editor({ source, cursor, preview, onChange }: EditorProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<EditorView | null>(null);
  /** Of the files that are not showing, so that each keeps its own undoing. */
  const putAside = useRef(new Map<string, EditorState>());
  const changed = useEffectEvent(onChange);
  const textNow = useEffectEvent(() => source.text);
  const { file } = source;
  const { mistakes, warnings } = preview ?? {};

  useEffect(() => {
    const kept = putAside.current.get(file);
    const fresh = EditorState.create({
      doc: textNow(),
      extensions: [
        ...[basicSetup, yaml(), oneDark, lintGutter(), EditorView.lineWrapping],
        yamlLanguage.data.of({ autocomplete: completing(file) }),
        EditorView.contentAttributes.of({ "aria-label": file, tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
      ],
    });
    const made = new EditorView({
      parent: host.current ?? undefined,
      state: kept?.doc.eq(fresh.doc) ? kept : fresh,
    });
    setEditor(made);
    return () => {
      putAside.current.set(file, made.state);
      made.destroy();
    };
  }, [file]);

  useEffect(() => {
    if (!editor) return;
    const mark = (severity: Diagnostic["severity"], line: number, message: string): Diagnostic => {
      const { from, to, text } = lineIn(editor, line);
      return { from: from + Math.max(0, text.search(/\S/)), to, severity, message };
    };
    const here = (each: { file: string }): boolean => each.file === file;
    const marks = [
      ...(mistakes ?? []).filter(here).map(({ line, problem }) => mark("error", line, problem)),
      ...(warnings ?? []).filter(here).map(({ line, message }) => mark("warning", line, message)),
    ];
    editor.dispatch(setDiagnostics(editor.state, marks));
  }, [editor, file, mistakes, warnings]);

  useEffect(() => {
    if (!editor || cursor.line === null) return;
    const { to } = lineIn(editor, cursor.line);
    editor.dispatch({ selection: { anchor: to }, effects: EditorView.scrollIntoView(to, { y: "center" }) });
    editor.focus();
  }, [editor, cursor]);

  return <div className="editor" ref={host} />;
}
