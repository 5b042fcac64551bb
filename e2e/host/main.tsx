// A host's app. library.spec.ts copies it into a fresh project, beside the installed tarball.
import { countedAnswers } from 'oathglass';
import { Quiz, QuizResponse, useQuiz, type Completion, type FieldProps } from 'oathglass/react';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

const form = { store: 'store', name: 'form' };
const service = { url: new URL('answers', location.href).href, token: () => 'the-host-token' };

function Nameplate({ value, onChange, control }: FieldProps<'text'>) {
  return (
    <input
      {...control}
      placeholder="The host’s own"
      value={String(value ?? '')}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

function Headless() {
  const state = useQuiz({ ...form, id: 'night' });
  if (state.status !== 'ready') return null;
  const { quiz, answers, faults } = state;
  return (
    <p>
      Version {quiz.version}: {countedAnswers(quiz.questions, answers).length} given,{' '}
      {Object.keys(faults).length} to go
    </p>
  );
}

/** A renderer of the host's own, which knows nothing of the player's widgets. */
function OwnRenderer() {
  const [done, setDone] = useState<Completion>();
  const state = useQuiz({ ...form, id: 'own', onComplete: setDone });
  if (state.status !== 'ready') return null;
  return (
    <>
      {state.questions.map(({ id, type }) => (
        <input
          key={id}
          aria-label={id}
          title={state.faults[id]}
          value={String(state.values[id] ?? '')}
          onChange={({ target: { value } }) =>
            state.setAnswer(id, type === 'choice' ? Number(value) : value)
          }
        />
      ))}
      <button onClick={state.finish}>Finish</button>
      <output>{JSON.stringify(done?.answers ?? null)}</output>
    </>
  );
}

function Forms() {
  const [done, setDone] = useState<Completion[]>([]);
  const onComplete = (completion: Completion) => setDone((all) => [...all, completion]);
  return (
    <>
      <section aria-label="Night">
        <Quiz {...form} id="night" onComplete={onComplete} />
      </section>
      <section aria-label="Day">
        <Quiz
          {...form}
          id="day"
          theme={{ scheme: 'light', accent: 'rgb(150, 30, 90)', bodyFont: 'system-ui' }}
          widgets={{ text: Nameplate }}
          onComplete={onComplete}
        />
      </section>
      <Headless />
      <output aria-label="Completions">{JSON.stringify(done.map(({ answers }) => answers))}</output>
      <section aria-label="Kitchen">
        {done[0] && (
          <QuizResponse
            {...form}
            version={done[0].version}
            answers={done[0].answers}
            audience="reviewer"
          />
        )}
      </section>
    </>
  );
}

function Kinds() {
  const [done, setDone] = useState<Completion[]>([]);
  return (
    <>
      {['votes', 'profile', 'traits'].map((name) => (
        <section key={name} aria-label={name}>
          <Quiz store="store" name={name} onComplete={(one) => setDone((all) => [...all, one])} />
        </section>
      ))}
      <output aria-label="Completions" style={{ overflowWrap: 'anywhere' }}>
        {JSON.stringify(done)}
      </output>
    </>
  );
}

// @ts-expect-error A store needs a name. This also fails if the types were lost, and are `any`.
void (<Quiz store="store" />);

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <h1>A host</h1>
    <input aria-label="Search" autoFocus />
    {location.hash === '' && <Forms />}
    {location.hash === '#own' && <OwnRenderer />}
    {location.hash === '#kinds' && <Kinds />}
    {location.hash === '#scored' && <Quiz store="store" name="rules" service={service} />}
  </StrictMode>,
);
