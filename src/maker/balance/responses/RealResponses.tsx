import { FileSpreadsheet } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button, DropZone, FileTrigger } from 'react-aria-components';
import { people } from '../../../balance/wording/figures.ts';
import { useEditor } from '../../editor/EditorContext.ts';
import { More } from '../../ui/More.tsx';
import { startWorker, type RunningWorker } from '../../worker/startWorker.ts';
import { useBalance } from '../BalanceContext.ts';
import { causeOf } from '../causeOf.ts';
import { Findings } from './Findings.tsx';

function Lines({ lines }: { lines: string[] }): ReactNode {
  return (
    <ul className="hint list-disc ps-5">
      {lines.map((line, index) => (
        <li key={index} className="first-letter:uppercase">
          {line.replace(/`([^`]*)`/g, '“$1”')}
        </li>
      ))}
    </ul>
  );
}

/** Takes in a file of real people's answers, and says what they show. */
export function RealResponses(): ReactNode {
  const { draft, problems } = useEditor();
  const { subject, measured, responses, setResponses, balancing } = useBalance();
  const [reading, setReading] = useState<string>();
  const [refusal, setRefusal] = useState<{ name: string; lines: string[] }>();
  const reader = useRef<RunningWorker>(undefined);
  useEffect(() => () => reader.current?.stop(), []);
  const isRunning = balancing.stage === 'running' || balancing.stage === 'found';

  async function read(file?: File): Promise<void> {
    if (!file) return;
    const { name } = file;
    if (problems.some(({ severity }) => severity !== 'warning'))
      return setRefusal({
        name,
        lines: ['Finish the quiz first, since answers are matched to its words.'],
      });
    reader.current?.stop();
    const worker = (reader.current = startWorker());
    setRefusal(undefined);
    setReading(name);
    try {
      setResponses({ name, ...(await worker.tasks.readResponsesFor(draft, file)) });
    } catch (error) {
      if (worker === reader.current) setRefusal({ name, lines: causeOf(error).split('\n') });
    } finally {
      worker.stop();
      if (worker === reader.current) setReading(undefined);
    }
  }

  return (
    <More label="Use answers from real people" isUsed={responses !== undefined}>
      <DropZone
        aria-label="Drop a file of responses"
        isDisabled={isRunning}
        className="border-line data-drop-target:border-accent data-drop-target:bg-accent/10 data-focus-visible:outline-accent flex flex-wrap items-center gap-x-4 gap-y-3 rounded-xl border border-dashed p-4 data-focus-visible:outline-2"
        onDrop={({ items }) =>
          void items
            .find((item) => item.kind === 'file')
            ?.getFile()
            .then(read)
        }
      >
        <FileSpreadsheet aria-hidden className="text-muted size-6" />
        <p role="status" className="min-w-0 grow basis-56 text-sm">
          {reading
            ? `Reading ${reading}…`
            : responses
              ? `${responses.name}: ${people(responses.table.used)}. It is kept only until you close this quiz.`
              : 'Real people do not answer at random. Drop in a spreadsheet with a row for each person and a column for each question (CSV, XLSX or JSON Lines). It stays on this device.'}
        </p>
        <FileTrigger onSelect={(files) => void read(files?.[0])}>
          <Button className="button" isDisabled={isRunning}>
            {responses ? 'Choose another' : 'Choose a file'}
          </Button>
        </FileTrigger>
        {responses && (
          <button
            type="button"
            className="button button-quiet"
            disabled={isRunning}
            onClick={() => setResponses(undefined)}
          >
            Remove
          </button>
        )}
      </DropZone>
      {refusal && (
        <div role="alert">
          <p className="text-danger text-sm font-semibold">{refusal.name} could not be used.</p>
          <Lines lines={refusal.lines} />
        </div>
      )}
      {responses && !subject?.table && (
        <p className="notice text-sm">
          Questions or answers were added, removed or moved since this file was read, so the chart
          shows random players again. Undo that, or choose the file once more.
        </p>
      )}
      {subject?.table && measured?.measurement.study && (
        <Findings quiz={measured.quiz} study={measured.measurement.study} />
      )}
      {responses && responses.notes.length > 0 && (
        <div>
          <h2 className="label mb-1">How the file was read</h2>
          <Lines lines={responses.notes} />
        </div>
      )}
    </More>
  );
}
