// The anatomy of a type: a few folded panels that say what its list of members does not.
import { reaches, widestLevel } from "../../model/access.ts";
import type { TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import type { PageContext } from "../context.ts";
import { phraseOf } from "../symbol/phrase.ts";
import { creatingPanel } from "./creating.ts";
import { derivingPanel } from "./deriving.ts";
import { holdingPanel } from "./holding.ts";
import { lifetimePanel } from "./lifetime.ts";
import type { PanelDraft } from "./panel.ts";
import { partsPanel } from "./parts.ts";
import { statePanel } from "./state.ts";
import { synthesizedPanel } from "./synthesized.ts";
import type { AnatomyView, Panel } from "./view.ts";
import { wordings } from "./wording.ts";

const PANELS = [creatingPanel, lifetimePanel, derivingPanel, statePanel, holdingPanel, synthesizedPanel, partsPanel];

export function anatomyOf(type: TypeSymbol, page: PageContext): AnatomyView | undefined {
  const panels: Panel[] = [];
  const notable: Panel[] = [];
  for (const draftOf of PANELS) {
    const draft = draftOf(type, page);
    const panel = draft && finish(draft, type, page);
    if (panel) panels.push(panel);
    if (panel && !draft.isCommonplace) notable.push(panel);
  }
  return notable.length === 0 ? undefined : { level: widestLevel(notable), panels };
}

function finish(draft: PanelDraft, type: TypeSymbol, page: PageContext): Panel | undefined {
  const { id, title, chains, matrix, footnote } = draft;
  const typeLevel = levelOf(type);
  const gist = wordings((reader) => (reaches(reader, typeLevel) ? draft.gist(reader) : undefined), page);
  if (gist.length === 0) return undefined;
  const rows = draft.rows.filter((row) => row !== undefined);
  return {
    id: `csdoc-${id}`,
    title,
    level: widestLevel(gist),
    gist,
    hasBody: Boolean(rows.length > 0 || chains || matrix || footnote),
    chains,
    rows,
    matrix,
    footnote: footnote ? phraseOf(footnote) : undefined,
  };
}
