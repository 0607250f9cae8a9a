import { mount } from '../shared/mount.ts';
import { reportActivity } from '../shared/report-activity.ts';
import { App } from './App.tsx';
import { IS_POPUP } from './navigation.ts';
import './wallet.css';
import './lists.css';

document.documentElement.classList.toggle('popup', IS_POPUP);
reportActivity();
mount(<App />);
