import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './kit/base.css';
import './kit/controls.css';
import { start } from '../state/start.ts';
import { App } from './shell/App.tsx';

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
void start();
