import { mount } from '../shared/mount.ts';
import { UnlockForm } from '../shared/UnlockForm.tsx';

mount(<UnlockForm />);
