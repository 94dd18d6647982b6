prenex_library(Explain USES Solver)
prenex_embed(PrenexExplain Inspector/inspector.css Inspector/inspector.html
             Inspector/inspector.js)
