import { useState, type ComponentProps, type ReactNode } from 'react';

interface NumberInputProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: number | undefined;
  onChange(value: number | undefined): void;
  /** A blank is only a stage of typing: the last number stays until another is typed. */
  isRequired?: boolean;
}

/** A number. What is being typed, such as "-" or "1.", stays as typed. */
export function NumberInput({
  value,
  onChange,
  isRequired,
  ...input
}: NumberInputProps): ReactNode {
  const [typed, setTyped] = useState<{ text: string; value?: number }>();
  return (
    <input
      className="input"
      {...input}
      type="number"
      step="any"
      value={typed && typed.value === value ? typed.text : (value ?? '')}
      onChange={({ target }) => {
        const number = Number.isFinite(target.valueAsNumber) ? target.valueAsNumber : undefined;
        const next = number ?? (isRequired ? value : undefined);
        setTyped({ text: target.value, value: next });
        if (next !== value) onChange(next);
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
