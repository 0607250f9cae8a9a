import './profile.css';
import './markdown.css';

export { DocumentPanel } from './DocumentPanel.tsx';
export { ProfileView } from './ProfileView.tsx';
