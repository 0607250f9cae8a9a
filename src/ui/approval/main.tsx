import { mount } from '../shared/mount.ts';
import { reportActivity } from '../shared/report-activity.ts';
import { Approval } from './Approval.tsx';
import './frame.css';
import './review.css';
import './at-worst.css';
import './dry-run/outcome.css';
import { watchView } from './watch-view.ts';

reportActivity();
const draw = mount();

watchView((request) => draw(<Approval key={request.id} request={request} />));
