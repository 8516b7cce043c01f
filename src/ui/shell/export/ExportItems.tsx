import { useState, type ReactElement } from 'react';
import { CSV_BOM } from '../../../formats/csv-text.ts';
import { type FormatName, FORMATS, formatsFor, lostIn } from '../../../formats/formats.ts';
import { messageOf, notify } from '../../../state/notices.ts';
import { useRun } from '../../../state/run.ts';
import { download } from '../../../state/saving/download.ts';
import { fileName, offer, saveToFile } from '../../../state/saving/downloads.ts';
import { useSession } from '../../../state/session.ts';
import { MenuItem } from '../../kit/Menu.tsx';
import { figurePng, figuresOnPage, figureSvg, type Figure } from './figures.ts';
import { logCsv, logLatex } from './log.ts';
import './export.css';

export default function ExportItems(): ReactElement {
  const problem = useSession((session) => session.problem);
  const frames = useRun((run) => run.frames);
  const [figures] = useState(figuresOnPage);
  return (
    <div className="export">
      <MenuItem
        hint="Problem, settings and kept plans, to open here again"
        onClick={() => void saveToFile()}
      >
        Save my work to a file
      </MenuItem>
      {figures.length > 0 && <h2>Drawings and charts</h2>}
      {figures.map((figure, k) => (
        <Choices
          key={k}
          name={figure.dataset.figure ?? ''}
          actions={{
            SVG: () => void exportFigure(figure, 'svg'),
            PNG: () => void exportFigure(figure, 'png'),
          }}
        />
      ))}
      <h2>Data</h2>
      {frames.length > 0 && (
        <Choices
          name="Iteration log"
          actions={{
            CSV: () => download(fileName('-log.csv'), CSV_BOM + logCsv(frames), 'text/csv'),
            LaTeX: () =>
              download(fileName('-log.tex'), logLatex(problem.name, frames), 'text/x-tex'),
          }}
        />
      )}
      <Choices
        name="Problem"
        actions={Object.fromEntries(
          formatsFor(problem).map((format) => [
            FORMATS[format].label,
            () => void downloadProblem(format),
          ]),
        )}
      />
    </div>
  );
}

interface ChoicesProps {
  readonly name: string;
  readonly actions: Readonly<Record<string, () => void>>;
}

function Choices({ name, actions }: ChoicesProps): ReactElement {
  return (
    <div className="export-line" role="group" aria-label={name}>
      <span>{name}</span>
      {Object.entries(actions).map(([label, action]) => (
        <MenuItem key={label} onClick={action}>
          {label}
        </MenuItem>
      ))}
    </div>
  );
}

function downloadProblem(format: FormatName): Promise<void> {
  const { problem } = useSession.getState();
  const { label, extensions } = FORMATS[format];
  const details = lostIn(problem, format);
  if (details.length > 0)
    notify({ tone: 'warning', title: `${label} cannot hold it all`, details });
  return offer(`.${extensions[0]}`, (api) => api.problemFile(problem, format));
}

async function exportFigure(figure: Figure, type: 'svg' | 'png'): Promise<void> {
  const name = fileName(`-${figure.dataset.figure}.${type}`);
  try {
    if (type === 'svg') download(name, figureSvg(figure), 'image/svg+xml');
    else download(name, await figurePng(figure), 'image/png');
  } catch (error) {
    notify({ tone: 'error', title: `Could not write ${name}`, details: [messageOf(error)] });
  }
}
