import type { VNode } from 'preact';

interface Props {
  readonly id: string;
  readonly label: string;
  readonly value: string;
  readonly unit?: string;
  readonly placeholder?: string;
  readonly onInput: (typed: string) => void;
}

/** A labelled input for a value that is not a key of the study. */
export function TextField({ id, label, value, unit, placeholder, onInput }: Props): VNode {
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="control">
        <input
          id={id}
          value={value}
          placeholder={placeholder}
          onInput={({ currentTarget }) => onInput(currentTarget.value)}
        />
        {unit && <span class="unit">{unit}</span>}
      </div>
    </div>
  );
}
