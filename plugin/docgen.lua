if vim.g.loaded_docgen then
  return
end
vim.g.loaded_docgen = true

if vim.fn.has("nvim-0.10") == 0 then
  vim.notify("docgen: needs Neovim 0.10 or newer", vim.log.levels.ERROR)
  return
end

vim.api.nvim_create_user_command("Codedocs", function(call)
  require("docgen.command").run(call)
end, {
  nargs = "*",
  range = true,
  bang = true,
  bar = true,
  desc = "Write or update a doc comment",
  complete = function(lead, line, column)
    return require("docgen.command").complete(lead, line:sub(1, column))
  end,
})

for mode, keys in pairs({ n = "<Cmd>Codedocs<CR>", x = ":Codedocs<CR>" }) do
  local options = { noremap = true, silent = true, desc = "Write or update a doc comment" }
  vim.api.nvim_set_keymap(mode, "<Plug>(docgen)", keys, options)
  if vim.fn.maparg("<Leader>k", mode) == "" then
    vim.api.nvim_set_keymap(mode, "<Leader>k", "<Plug>(docgen)", options)
  end
end

-- A project can switch on typing aids and checks with no setup() call.
vim.api.nvim_create_autocmd("FileType", {
  desc = "Apply docgen's project options",
  callback = function(event)
    if vim.b[event.buf].docgen or vim.fn.findfile(".docgen.json", ".;") ~= "" then
      require("docgen").setup()
      return true
    end
  end,
})
