import { mount } from '../../ui/shared/mount.ts';
import { Dapp } from './Dapp.tsx';
import './dapp.css';

mount(<Dapp />);
