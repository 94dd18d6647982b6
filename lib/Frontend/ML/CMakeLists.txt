prenex_library(ML USES Frontend)
prenex_embed(PrenexML Prelude/Predefined.mli Prelude/Library)
