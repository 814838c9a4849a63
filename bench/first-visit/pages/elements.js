import 'lit-auto-view/elements';
