import type { ReactNode } from 'react';

interface ChoiceProps<Value> {
  legend: string;
  options: { value: Value; label: string; hint: string }[];
  value: Value | undefined;
  onChange(value: Value): void;
}

/** A choice between two ways, each with a line that explains it. */
export function Choice<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  return (
    <fieldset>
      <legend className="label">{props.legend}</legend>
      <div className="mt-1.5 grid grid-cols-1 gap-2 sm:grid-cols-2">
        {props.options.map(({ value, label, hint }) => (
          <label
            key={value}
            className="border-line has-checked:border-accent has-checked:bg-accent/8 flex cursor-pointer gap-3 rounded-lg border p-3"
          >
            <input
              type="radio"
              name={props.legend}
              className="mt-1 size-4 shrink-0"
              checked={value === props.value}
              onChange={() => props.onChange(value)}
            />
            <span>
              <span className="block font-semibold">{label}</span>
              <span className="hint block">{hint}</span>
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
