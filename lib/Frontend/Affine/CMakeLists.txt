prenex_library(Affine USES Frontend)
