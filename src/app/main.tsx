import { createRoot } from 'react-dom/client';
import './styles.ts';
import '../ui/fonts.css';
import { App } from './App.tsx';

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
