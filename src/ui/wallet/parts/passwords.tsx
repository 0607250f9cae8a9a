import { type ReactElement, type ReactNode, useState } from 'react';
import { MIN_PASSWORD_LENGTH } from '../../../model/wallet.ts';
import { TextField } from '../../shared/TextField.tsx';
import { Form } from './Form.tsx';

interface Props {
  action: string;
  onSubmit: (password: string) => Promise<unknown>;
  children?: ReactNode;
}

interface FieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function PasswordField(field: FieldProps): ReactElement {
  return <TextField type="password" autoComplete="current-password" required {...field} />;
}

/** Asks for the wallet's password once more. */
export function ConfirmForm({
  onSubmit,
  children,
  ...form
}: Props & { destructive?: boolean }): ReactElement {
  const [password, setPassword] = useState('');
  return (
    <Form {...form} onSubmit={() => onSubmit(password).finally(() => setPassword(''))}>
      {children}
      <PasswordField label="Password" value={password} onChange={setPassword} />
    </Form>
  );
}

export function NewPasswordForm({ action, onSubmit, children }: Props): ReactElement {
  const [password, setPassword] = useState('');
  const [repeated, setRepeated] = useState('');
  async function submit(): Promise<void> {
    if (password !== repeated) throw new Error('The two passwords differ.');
    await onSubmit(password);
  }
  const field = { type: 'password', autoComplete: 'new-password', required: true };
  return (
    <Form action={action} onSubmit={submit}>
      {children}
      <TextField
        label="New password"
        hint={`At least ${MIN_PASSWORD_LENGTH} characters. Several unrelated words make a strong one.`}
        value={password}
        onChange={setPassword}
        {...field}
      />
      <TextField label="Repeat the password" value={repeated} onChange={setRepeated} {...field} />
    </Form>
  );
}
