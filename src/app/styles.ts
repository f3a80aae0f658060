// The styles of every page, in the order of their cascade.
import '@fontsource-variable/inter/wght.css';
import '../ui/fonts.css';
import '../ui/tokens.css';
import '../ui/base.css';
import '../ui/controls.css';
import './app.css';
