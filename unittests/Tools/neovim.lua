-- Acts as a user on the file that is open, and writes what Neovim shows as JSON.
-- The steps are in $STEPS. Each waits for its effect, so none depends on speed.
local function await(what, holds)
  assert(vim.wait(250000, holds, 5), "gave up waiting for " .. what)
end

local function diagnostics()
  return vim.tbl_map(function(each)
    local line = vim.api.nvim_buf_get_lines(0, each.lnum, each.lnum + 1, true)[1]
    return { line:sub(each.col + 1, each.end_col), each.message }
  end, vim.diagnostic.get(0))
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), "mtx", false)
end

local function go_to(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, pattern)
end

local function popup()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then
      return window
    end
  end
end

local function act(steps)
  local seen = {}
  await("an error", function() return #diagnostics() > 0 end)
  seen.errors = diagnostics()

  go_to(steps.mistake)
  press(steps.keys)
  await("the error to go", function() return #diagnostics() == 0 end)

  go_to(steps.name)
  press("K")
  await("a hover", popup)
  local lines = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(popup()), 0, -1, true)
  -- Fences and rules are Neovim's decoration.
  seen.hover = vim.tbl_filter(function(line) return line:find("[a-z]") ~= nil end, lines)
  vim.api.nvim_win_close(popup(), true)

  local function where()
    return { vim.fn.expand("%:t"), vim.fn.getline("."):sub(vim.fn.col(".")) }
  end
  local before = where()
  press("gd")
  await("a jump", function() return not vim.deep_equal(where(), before) end)
  seen.definition = where()
  return seen
end

local worked, seen = pcall(act, vim.fn.json_decode(vim.env.STEPS))
io.stdout:write(vim.fn.json_encode(worked and seen or { failure = seen }))
vim.cmd("qall!")
