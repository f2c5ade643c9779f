-- Uses the open line as a person would, and prints what it saw as JSON.
local patience = tonumber(vim.env.PATIENCE)

local function await(what, condition)
  assert(vim.wait(patience, condition, 50), "Timed out waiting for " .. what)
end

local function retype(line, text)
  vim.api.nvim_buf_set_lines(0, line - 1, line, true, { text })
end

local function story()
  local seen = { filetype = vim.bo.filetype }
  local errors = { severity = vim.diagnostic.severity.ERROR }

  retype(14, "    order load -> dril -> seal")
  await("the error", function() return #vim.diagnostic.get(0, errors) > 0 end)
  local diagnostic = vim.diagnostic.get(0, errors)[1]
  seen.error = { line = diagnostic.lnum + 1, from = diagnostic.col, to = diagnostic.end_col }

  retype(14, "    order load -> drill -> seal")
  await("the error to go", function() return #vim.diagnostic.get(0, errors) == 0 end)

  vim.api.nvim_win_set_cursor(0, { 14, 19 })
  vim.lsp.buf.definition()
  await("the definition", function() return vim.fn.line(".") ~= 14 end)
  seen.definition = vim.fn.line(".")

  -- The edit is not saved: Solve must see it all the same.
  retype(12, "    task seal  takes Fitter 3")
  vim.cmd("MasaSolve")
  await("the answer", function()
    seen.answer = vim.fn.execute("messages"):match("Cycle time[^\n]*")
    return seen.answer ~= nil
  end)
  return seen
end

local succeeded, outcome = pcall(story)
io.stdout:write(vim.json.encode(succeeded and outcome or { failure = outcome, messages = vim.fn.execute("messages") }))
vim.cmd("qall!")
