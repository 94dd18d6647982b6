-- Starts constraint-lsp in Neovim 0.7 or later. Load it from init.lua, or try it with
--   nvim -u prenex.lua good.tiny
local here = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h")

local function serve(patterns, command)
  local client
  vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile" }, {
    pattern = patterns,
    callback = function(event)
      local config = { name = "prenex", cmd = command, root_dir = vim.fn.getcwd() }
      client = client or (vim.lsp.start or vim.lsp.start_client)(config)
      vim.lsp.buf_attach_client(event.buf, client)
      local keys = { K = "hover", gd = "definition", gr = "references", gO = "document_symbol" }
      for key, action in pairs(keys) do
        vim.keymap.set("n", key, vim.lsp.buf[action], { buffer = event.buf })
      end
    end,
  })
end

serve({ "*.ml", "*.mli", "*.lam", "*.aff" }, { "constraint-lsp" })
serve({ "*.tiny" }, { "constraint-lsp", "--", "python3", here .. "/tiny.py" })
