constexpr Row Bias = {}; constexpr Row Output = {}; constexpr Input Inputs[] = {{"fails", {1}}};
