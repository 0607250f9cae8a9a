import { type ComponentProps, type ReactElement, type ReactNode, useId } from 'react';

interface SecretAreaProps extends Omit<ComponentProps<'textarea'>, 'onChange'> {
  label: string;
  onChange: (value: string) => void;
}

/** Keeps what is typed from spell checkers, autofill and the browser's saved sessions. */
export function SecretArea({ label, onChange, ...area }: SecretAreaProps): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <textarea
        id={id}
        className="input mono"
        rows={5}
        required
        spellCheck={false}
        autoComplete="off"
        autoCapitalize="off"
        onChange={(event) => onChange(event.target.value)}
        {...area}
      />
    </div>
  );
}

interface FileFieldProps {
  label: string;
  required?: boolean;
  onChange: (file: File | undefined) => void;
}

/** Takes a file of any name: only the content is judged. */
export function FileField({ label, required, onChange }: FileFieldProps): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="file"
        className="input file"
        required={required}
        onChange={(event) => onChange(event.target.files?.[0])}
      />
    </div>
  );
}

interface TickProps extends Pick<ComponentProps<'input'>, 'checked' | 'disabled'> {
  onChange: (checked: boolean) => void;
  children: ReactNode;
}

/** A row with a checkbox, for a card. */
export function Tick({ onChange, children, ...input }: TickProps): ReactElement {
  return (
    <label className="item">
      <input type="checkbox" onChange={(event) => onChange(event.target.checked)} {...input} />
      {children}
    </label>
  );
}

interface ChoicesProps<Value> {
  legend: string;
  options: { value: Value; title: string; hint?: ReactNode }[];
  chosen: Value | undefined;
  onChange: (value: Value) => void;
}

export function Choices<Value extends string | number>({
  legend,
  options,
  chosen,
  onChange,
}: ChoicesProps<Value>): ReactElement {
  const name = useId();
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div className="card list">
        {options.map(({ value, title, hint }) => (
          <label key={value} className="item">
            <input
              type="radio"
              name={name}
              required
              checked={value === chosen}
              onChange={() => onChange(value)}
            />
            <span className="item-text">
              <strong>{title}</strong> {hint && <span className="hint">{hint}</span>}
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
