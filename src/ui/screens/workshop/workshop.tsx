import "../../styles/forms.css";
import "../../styles/workshop.css";
import { lazy, type ReactElement, useEffect } from "react";
import { useHash } from "../../address.ts";
import { loadDrafts, useDrafts } from "../../workshop/drafts.ts";
import { DraftList } from "./draft-list.tsx";

const DraftEditor = lazy(() => import("./draft-editor.tsx"));

/** `#/workshop`, and under it `<draft>` and `<draft>/<view>`. */
export default function WorkshopScreen(): ReactElement | null {
  const [, , id, view = ""] = useHash().split("/");
  const drafts = useDrafts((state) => state.drafts);
  const listing = !id;
  // Read again on coming back to the list, since another tab may have added to it.
  useEffect(() => {
    if (listing || !useDrafts.getState().drafts) void loadDrafts();
  }, [listing]);
  const draft = drafts?.find((each) => each.id === id);
  if (!drafts) return null;
  return draft ? (
    <DraftEditor key={id} draft={draft} view={view} />
  ) : (
    <DraftList drafts={drafts} lost={Boolean(id)} />
  );
}
