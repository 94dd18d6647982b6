prenex_library(Lambda USES Frontend)
