<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
<name>Lotwise</name>
<message>
<source> If it is open in Excel, close it there.</source>
<translation type="unfinished" />
</message>
<message>
<source> Only starting runs with stock still in hand might save more.</source>
<translation type="unfinished" />
</message>
<message>
<source> These can: {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source> within {most_runs}</source>
<translation type="unfinished" />
</message>
<message>
<source>"published" times the runs as Ocampo and Salazar do. Blank: continuous.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{heading}" is taken for {period}, and the other periods likewise.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{label}" cannot name a period: it is blank or taken.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{label}" is longer than a period of Capacity. Split it up, or give a date.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{label}" is not a period like the others.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{label}" is not one of the periods in Capacity ({first} to {last}).</source>
<translation type="unfinished" />
</message>
<message>
<source>"{label}" is not one of the periods.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{name}" cannot change by period.{hint}</source>
<translation type="unfinished" />
</message>
<message>
<source>"{name}" does not use "{resource}".</source>
<translation type="unfinished" />
</message>
<message>
<source>"{name}" has other components here than in {place}.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{name}" heads the matrices. Choose another name.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{name}" is already given in {place}.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{name}" is not in {sheet}.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{operation}" does not make this item.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{text}" could mean {first} or {second}.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{text}" is not a date that can be planned for. Use a date cell, or type it as year-month-day.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{text}" is not a number.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{text}" is not a quantity. Type a number, 0 or more.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{text}" is not a stock model. Use {first} or {second}.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{text}" is not a time unit. Use second, minute, hour, shift, day, week, month or year.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{text}" is read as {value}, as is usual in a comma-separated file.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{text}" is read as {value}, as you chose, and others like it the same way.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{text}" is read as {value}, to agree with "{other}", and others like it the same way.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{text}" says that the figures are scaled. Give them in plain units.</source>
<translation type="unfinished" />
</message>
<message>
<source>%v of %m runs</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;About Lotwise</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Add</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Add a product</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Add a row</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Add a scenario…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Advanced…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Beginning on</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;By</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Carrying rate, per year</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Change</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Copy</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Correct it here</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Data</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Design</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Edit</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Few changes</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;File</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Find</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Find…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;For</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Headings are in line</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Help</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Hourly rate of a machine and its crew</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Import</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Import a workbook of another layout…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Insert a row</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Language</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Lock the first periods…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Manual (in English)</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Method</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Name</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;New plant…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Next page</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Number of periods</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Numbers</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Open…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Original order</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Paste</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Periods per year</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Plan</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Plan by</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Previous page</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Print the summary and run lists…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Reload</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Remember as</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Remove</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Roll forward</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Roll forward…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Save…</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Seed</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Solve</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Theme</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Until</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Use these settings</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Use this wheel</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;View</source>
<translation type="unfinished" />
</message>
<message>
<source>&amp;Work out the curves</source>
<translation type="unfinished" />
</message>
<message>
<source>({share} adjusted)</source>
<translation type="unfinished" />
</message>
<message>
<source>, full in {full}</source>
<translation type="unfinished" />
</message>
<message>
<source>, like {blanks},</source>
<translation type="unfinished" />
</message>
<message>
<source>, which needs </source>
<translation type="unfinished" />
</message>
<message>
<source>... and {count} more.</source>
<translation type="unfinished" />
</message>
<message>
<source>: a poor fit, so trust the confirming run over the prediction</source>
<translation type="unfinished" />
</message>
<message>
<source>A blank setup cost becomes the setup time at the hourly rate. A blank holding cost becomes the carrying rate on the item's value: its Unit value, or else what it costs to make or buy. Both are listed among the alerts as assumptions, and can be changed in Settings.</source>
<translation type="unfinished" />
</message>
<message>
<source>A cluster needs Dask, which comes with: pip install "lotwise[cluster]"</source>
<translation type="unfinished" />
</message>
<message>
<source>A copy of the selected product, with a small demand for you to type over.</source>
<translation type="unfinished" />
</message>
<message>
<source>A day, where Capacity is headed by dates, ISO weeks or months.</source>
<translation type="unfinished" />
</message>
<message>
<source>A map of the settings appears here after the last run.</source>
<translation type="unfinished" />
</message>
<message>
<source>A name, part of a text, or a number. F3 finds the next.</source>
<translation type="unfinished" />
</message>
<message>
<source>A product wheel: ten paints on one line, where going lighter needs a wash and some changes are forbidden.</source>
<translation type="unfinished" />
</message>
<message>
<source>A product, a way to make it, or what that way uses.</source>
<translation type="unfinished" />
</message>
<message>
<source>A row for each item and a column for each resource.</source>
<translation type="unfinished" />
</message>
<message>
<source>About what one more {unit} would save, mostly in setups and stock. Compare it with the cost of overtime. It is an estimate, and holds only for small changes.</source>
<translation type="unfinished" />
</message>
<message>
<source>Action</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a &amp;period</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a &amp;sheet</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a period</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a product</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a run</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a run after the selected one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a scenario</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a scenario, such as demand up 10%, a machine down for a week or a Saturday shift. Your own plan is not changed.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add a sheet</source>
<translation type="unfinished" />
</message>
<message>
<source>Advanced</source>
<translation type="unfinished" />
</message>
<message>
<source>After {seconds} s</source>
<translation type="unfinished" />
</message>
<message>
<source>Alerts</source>
<translation type="unfinished" />
</message>
<message>
<source>Alerts ({count})</source>
<translation type="unfinished" />
</message>
<message>
<source>Alerts appear when solving has ended.</source>
<translation type="unfinished" />
</message>
<message>
<source>All operations</source>
<translation type="unfinished" />
</message>
<message>
<source>Also yielded</source>
<translation type="unfinished" />
</message>
<message>
<source>Alternative {number} of {count}</source>
<translation type="unfinished" />
</message>
<message>
<source>Among the most valuable.</source>
<translation type="unfinished" />
</message>
<message>
<source>Another seed makes other random choices, and may find another plan.</source>
<translation type="unfinished" />
</message>
<message>
<source>Any plant: Roca Molina and others' relaxation of capacity, with each iterate repaired.</source>
<translation type="unfinished" />
</message>
<message>
<source>Any plant: the exact model on HiGHS. Proves small plants.</source>
<translation type="unfinished" />
</message>
<message>
<source>Apply the remed&amp;y</source>
<translation type="unfinished" />
</message>
<message>
<source>As in Settings</source>
<translation type="unfinished" />
</message>
<message>
<source>As it is</source>
<translation type="unfinished" />
</message>
<message>
<source>As saved</source>
<translation type="unfinished" />
</message>
<message>
<source>As the file shows</source>
<translation type="unfinished" />
</message>
<message>
<source>As the system</source>
<translation type="unfinished" />
</message>
<message>
<source>At most {gap}</source>
<translation type="unfinished" />
</message>
<message>
<source>Available time</source>
<translation type="unfinished" />
</message>
<message>
<source>Avoiding it would cost {cost} more.</source>
<translation type="unfinished" />
</message>
<message>
<source>BOM</source>
<translation type="unfinished" />
</message>
<message>
<source>Backlog</source>
<translation type="unfinished" />
</message>
<message>
<source>Backlog cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Backlog was added to the first period's demand: {items}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Base quantity</source>
<translation type="unfinished" />
</message>
<message>
<source>Below safety stock</source>
<translation type="unfinished" />
</message>
<message>
<source>Best found</source>
<translation type="unfinished" />
</message>
<message>
<source>Best plan so far</source>
<translation type="unfinished" />
</message>
<message>
<source>Best plan {cost}</source>
<translation type="unfinished" />
</message>
<message>
<source>Best possible</source>
<translation type="unfinished" />
</message>
<message>
<source>Best settings</source>
<translation type="unfinished" />
</message>
<message>
<source>Best settings: {settings}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Bottling line</source>
<translation type="unfinished" />
</message>
<message>
<source>Bought</source>
<translation type="unfinished" />
</message>
<message>
<source>Breaks a rule</source>
<translation type="unfinished" />
</message>
<message>
<source>Building</source>
<translation type="unfinished" />
</message>
<message>
<source>Building stock</source>
<translation type="unfinished" />
</message>
<message>
<source>Busiest resource</source>
<translation type="unfinished" />
</message>
<message>
<source>Buy</source>
<translation type="unfinished" />
</message>
<message>
<source>By</source>
<translation type="unfinished" />
</message>
<message>
<source>By period</source>
<translation type="unfinished" />
</message>
<message>
<source>By product</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity %</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity needs a column for each period.</source>
<translation type="unfinished" />
</message>
<message>
<source>Carrying rate</source>
<translation type="unfinished" />
</message>
<message>
<source>Cause</source>
<translation type="unfinished" />
</message>
<message>
<source>Cause in {period}: {cause}. {reason}</source>
<translation type="unfinished" />
</message>
<message>
<source>Cause: {cause}. {reason}</source>
<translation type="unfinished" />
</message>
<message>
<source>Central composite</source>
<translation type="unfinished" />
</message>
<message>
<source>Change</source>
<translation type="unfinished" />
</message>
<message>
<source>Changed from {old}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Changeover</source>
<translation type="unfinished" />
</message>
<message>
<source>Changeover cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Changeover time</source>
<translation type="unfinished" />
</message>
<message>
<source>Changes</source>
<translation type="unfinished" />
</message>
<message>
<source>Changing to {product}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Checked remedy</source>
<translation type="unfinished" />
</message>
<message>
<source>Checked remedy: a Service level of 100% for all, which costs {cost} more.</source>
<translation type="unfinished" />
</message>
<message>
<source>Checked remedy: {remedy}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Checking…</source>
<translation type="unfinished" />
</message>
<message>
<source>Choices that travel with the workbook.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cl&amp;ear</source>
<translation type="unfinished" />
</message>
<message>
<source>Clearing backlog</source>
<translation type="unfinished" />
</message>
<message>
<source>Close the first period, and add one at the end</source>
<translation type="unfinished" />
</message>
<message>
<source>Closing stock of {item}</source>
<translation type="unfinished" />
</message>
<message>
<source>Co-products</source>
<translation type="unfinished" />
</message>
<message>
<source>Compare</source>
<translation type="unfinished" />
</message>
<message>
<source>Comparison</source>
<translation type="unfinished" />
</message>
<message>
<source>Component</source>
<translation type="unfinished" />
</message>
<message>
<source>Components used per run unit of an operation, or per unit of an item.</source>
<translation type="unfinished" />
</message>
<message>
<source>Confirming run: {outcome}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Copy the plot</source>
<translation type="unfinished" />
</message>
<message>
<source>Cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Cost per {unit}</source>
<translation type="unfinished" />
</message>
<message>
<source>Counted stock</source>
<translation type="unfinished" />
</message>
<message>
<source>Cu&amp;t</source>
<translation type="unfinished" />
</message>
<message>
<source>Customers wait for part of each cycle, since that is cheaper than more stock: {shares}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Customers wait for {amount}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cycle</source>
<translation type="unfinished" />
</message>
<message>
<source>Cycle length</source>
<translation type="unfinished" />
</message>
<message>
<source>Da&amp;tes</source>
<translation type="unfinished" />
</message>
<message>
<source>Dark</source>
<translation type="unfinished" />
</message>
<message>
<source>Data</source>
<translation type="unfinished" />
</message>
<message>
<source>Date</source>
<translation type="unfinished" />
</message>
<message>
<source>Day first</source>
<translation type="unfinished" />
</message>
<message>
<source>Days</source>
<translation type="unfinished" />
</message>
<message>
<source>Delete periods</source>
<translation type="unfinished" />
</message>
<message>
<source>Delete ro&amp;ws</source>
<translation type="unfinished" />
</message>
<message>
<source>Delete rows</source>
<translation type="unfinished" />
</message>
<message>
<source>Delivered</source>
<translation type="unfinished" />
</message>
<message>
<source>Demand</source>
<translation type="unfinished" />
</message>
<message>
<source>Demand %</source>
<translation type="unfinished" />
</message>
<message>
<source>Demand for {item}</source>
<translation type="unfinished" />
</message>
<message>
<source>Demand left unmet</source>
<translation type="unfinished" />
</message>
<message>
<source>Demand not met</source>
<translation type="unfinished" />
</message>
<message>
<source>Demand of {amount} in all is not met.</source>
<translation type="unfinished" />
</message>
<message>
<source>Demand on time</source>
<translation type="unfinished" />
</message>
<message>
<source>Demand rate</source>
<translation type="unfinished" />
</message>
<message>
<source>Demand that was short in the closed period was not carried on: {items}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Derive &amp;costs…</source>
<translation type="unfinished" />
</message>
<message>
<source>Derive costs</source>
<translation type="unfinished" />
</message>
<message>
<source>Derive costs…</source>
<translation type="unfinished" />
</message>
<message>
<source>Description</source>
<translation type="unfinished" />
</message>
<message>
<source>Desirability</source>
<translation type="unfinished" />
</message>
<message>
<source>Details</source>
<translation type="unfinished" />
</message>
<message>
<source>Did you mean "{name}"?</source>
<translation type="unfinished" />
</message>
<message>
<source>Difference</source>
<translation type="unfinished" />
</message>
<message>
<source>Discard</source>
<translation type="unfinished" />
</message>
<message>
<source>Done</source>
<translation type="unfinished" />
</message>
<message>
<source>Drag, add or remove runs, and the wheel is timed and priced again.</source>
<translation type="unfinished" />
</message>
<message>
<source>Draws on</source>
<translation type="unfinished" />
</message>
<message>
<source>Dropped</source>
<translation type="unfinished" />
</message>
<message>
<source>Due</source>
<translation type="unfinished" />
</message>
<message>
<source>E&amp;xit</source>
<translation type="unfinished" />
</message>
<message>
<source>Each scenario was solved afresh. Differences are from the data as it is.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each way of making an item.</source>
<translation type="unfinished" />
</message>
<message>
<source>Earlier</source>
<translation type="unfinished" />
</message>
<message>
<source>Efficiency</source>
<translation type="unfinished" />
</message>
<message>
<source>Eighteen plastic parts on four presses. Most moulds fit more than one press, at different speeds.</source>
<translation type="unfinished" />
</message>
<message>
<source>Ended after {seconds} s: {reason}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Every product needs a run, and the wheel has none of {absent}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Every wheel of up to {max_lots} runs was tried.{caveat}</source>
<translation type="unfinished" />
</message>
<message>
<source>Everything that is made, bought or used, and what it costs to keep.</source>
<translation type="unfinished" />
</message>
<message>
<source>Examples</source>
<translation type="unfinished" />
</message>
<message>
<source>Excel tables</source>
<translation type="unfinished" />
</message>
<message>
<source>Export the table</source>
<translation type="unfinished" />
</message>
<message>
<source>Export the table in &amp;view as CSV…</source>
<translation type="unfinished" />
</message>
<message>
<source>Extra capacity</source>
<translation type="unfinished" />
</message>
<message>
<source>Extra time</source>
<translation type="unfinished" />
</message>
<message>
<source>F&amp;rom</source>
<translation type="unfinished" />
</message>
<message>
<source>Field</source>
<translation type="unfinished" />
</message>
<message>
<source>Figure</source>
<translation type="unfinished" />
</message>
<message>
<source>File</source>
<translation type="unfinished" />
</message>
<message>
<source>Fill &amp;down</source>
<translation type="unfinished" />
</message>
<message>
<source>Fill it in with Excel, then open it here.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fill ri&amp;ght</source>
<translation type="unfinished" />
</message>
<message>
<source>Filled in as you answered for "{name}".</source>
<translation type="unfinished" />
</message>
<message>
<source>Filter rows</source>
<translation type="unfinished" />
</message>
<message>
<source>Find</source>
<translation type="unfinished" />
</message>
<message>
<source>Find &amp;next</source>
<translation type="unfinished" />
</message>
<message>
<source>Firm</source>
<translation type="unfinished" />
</message>
<message>
<source>Firm runs break a rule, and were kept as they are.</source>
<translation type="unfinished" />
</message>
<message>
<source>First period</source>
<translation type="unfinished" />
</message>
<message>
<source>First step size</source>
<translation type="unfinished" />
</message>
<message>
<source>First step size, θ</source>
<translation type="unfinished" />
</message>
<message>
<source>Forbidden in the other table of changeovers.</source>
<translation type="unfinished" />
</message>
<message>
<source>Forbidden.</source>
<translation type="unfinished" />
</message>
<message>
<source>Format version</source>
<translation type="unfinished" />
</message>
<message>
<source>Free time</source>
<translation type="unfinished" />
</message>
<message>
<source>From</source>
<translation type="unfinished" />
</message>
<message>
<source>From {operation}</source>
<translation type="unfinished" />
</message>
<message>
<source>From ↓  To →</source>
<translation type="unfinished" />
</message>
<message>
<source>Frozen periods</source>
<translation type="unfinished" />
</message>
<message>
<source>Frozen periods has no effect until the workbook holds a Production sheet.</source>
<translation type="unfinished" />
</message>
<message>
<source>Full, and on overtime.</source>
<translation type="unfinished" />
</message>
<message>
<source>Full.</source>
<translation type="unfinished" />
</message>
<message>
<source>Further outputs per run unit of an operation.</source>
<translation type="unfinished" />
</message>
<message>
<source>Further resources that an operation needs as well as its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Gap, %</source>
<translation type="unfinished" />
</message>
<message>
<source>Gear line</source>
<translation type="unfinished" />
</message>
<message>
<source>Gears pass through five stages, with a wait for heat treatment and runs that are already under way.</source>
<translation type="unfinished" />
</message>
<message>
<source>Headings run &amp;down the side</source>
<translation type="unfinished" />
</message>
<message>
<source>Holding cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Holding cost %</source>
<translation type="unfinished" />
</message>
<message>
<source>Hourly rate</source>
<translation type="unfinished" />
</message>
<message>
<source>Hourly rate needs times in hours, minutes or seconds.</source>
<translation type="unfinished" />
</message>
<message>
<source>How deep in the bill the row stands.</source>
<translation type="unfinished" />
</message>
<message>
<source>How good is it?</source>
<translation type="unfinished" />
</message>
<message>
<source>How long Lotwise may look for a better plan.</source>
<translation type="unfinished" />
</message>
<message>
<source>How long a period is. Blank: as its heading tells.</source>
<translation type="unfinished" />
</message>
<message>
<source>How long it searched.</source>
<translation type="unfinished" />
</message>
<message>
<source>How many machines the resource has.</source>
<translation type="unfinished" />
</message>
<message>
<source>How many of the item the component's quantity is for.</source>
<translation type="unfinished" />
</message>
<message>
<source>How many shifts are worked.</source>
<translation type="unfinished" />
</message>
<message>
<source>How many units.</source>
<translation type="unfinished" />
</message>
<message>
<source>How much more, in percent or in time. A minus sign makes it less.</source>
<translation type="unfinished" />
</message>
<message>
<source>How much of the item goes there.</source>
<translation type="unfinished" />
</message>
<message>
<source>How much one run unit uses or yields.</source>
<translation type="unfinished" />
</message>
<message>
<source>How should {place} read?</source>
<translation type="unfinished" />
</message>
<message>
<source>How the line spends the cycle</source>
<translation type="unfinished" />
</message>
<message>
<source>Idle</source>
<translation type="unfinished" />
</message>
<message>
<source>Import</source>
<translation type="unfinished" />
</message>
<message>
<source>Import a ta&amp;ble into this plant…</source>
<translation type="unfinished" />
</message>
<message>
<source>Import a table</source>
<translation type="unfinished" />
</message>
<message>
<source>Import a workbook</source>
<translation type="unfinished" />
</message>
<message>
<source>Import {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>In stock %</source>
<translation type="unfinished" />
</message>
<message>
<source>In this many first periods, the runs in Production are firm.</source>
<translation type="unfinished" />
</message>
<message>
<source>Insert a row</source>
<translation type="unfinished" />
</message>
<message>
<source>Inventory</source>
<translation type="unfinished" />
</message>
<message>
<source>It begins with one item and one machine, for you to type over.</source>
<translation type="unfinished" />
</message>
<message>
<source>It is proven that no plan meets more.</source>
<translation type="unfinished" />
</message>
<message>
<source>It needs {component}.</source>
<translation type="unfinished" />
</message>
<message>
<source>It uses Qt under the LGPL, and other free software. In an installed Lotwise, their licences are in its folder.</source>
<translation type="unfinished" />
</message>
<message>
<source>It was stopped before a first wheel was found.</source>
<translation type="unfinished" />
</message>
<message>
<source>Item</source>
<translation type="unfinished" />
</message>
<message>
<source>Item 1</source>
<translation type="unfinished" />
</message>
<message>
<source>Item or operation</source>
<translation type="unfinished" />
</message>
<message>
<source>Item record</source>
<translation type="unfinished" />
</message>
<message>
<source>Items</source>
<translation type="unfinished" />
</message>
<message>
<source>Iterations</source>
<translation type="unfinished" />
</message>
<message>
<source>Iterations for the bound</source>
<translation type="unfinished" />
</message>
<message>
<source>Its description, or its machines and lead time.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its value. Blank: the default.</source>
<translation type="unfinished" />
</message>
<message>
<source>Keep to the lots of the last plan wherever that is not much dearer.</source>
<translation type="unfinished" />
</message>
<message>
<source>Keeps every rule</source>
<translation type="unfinished" />
</message>
<message>
<source>Larger</source>
<translation type="unfinished" />
</message>
<message>
<source>Last period</source>
<translation type="unfinished" />
</message>
<message>
<source>Last plan</source>
<translation type="unfinished" />
</message>
<message>
<source>Late</source>
<translation type="unfinished" />
</message>
<message>
<source>Late, or below safety stock.</source>
<translation type="unfinished" />
</message>
<message>
<source>Later</source>
<translation type="unfinished" />
</message>
<message>
<source>Lead time</source>
<translation type="unfinished" />
</message>
<message>
<source>Least time in stock, %</source>
<translation type="unfinished" />
</message>
<message>
<source>Left: one service level for all that may be late. Right: fewer or more runs.</source>
<translation type="unfinished" />
</message>
<message>
<source>Level</source>
<translation type="unfinished" />
</message>
<message>
<source>Light</source>
<translation type="unfinished" />
</message>
<message>
<source>Load</source>
<translation type="unfinished" />
</message>
<message>
<source>Load %</source>
<translation type="unfinished" />
</message>
<message>
<source>Load % of {resource}</source>
<translation type="unfinished" />
</message>
<message>
<source>Load against capacity</source>
<translation type="unfinished" />
</message>
<message>
<source>Load against capacity, on the busiest resources</source>
<translation type="unfinished" />
</message>
<message>
<source>Load chart</source>
<translation type="unfinished" />
</message>
<message>
<source>Loc&amp;k</source>
<translation type="unfinished" />
</message>
<message>
<source>Lock</source>
<translation type="unfinished" />
</message>
<message>
<source>Lock the first periods</source>
<translation type="unfinished" />
</message>
<message>
<source>Lock them and solve the rest</source>
<translation type="unfinished" />
</message>
<message>
<source>Locked.</source>
<translation type="unfinished" />
</message>
<message>
<source>Lot multiple</source>
<translation type="unfinished" />
</message>
<message>
<source>Lots</source>
<translation type="unfinished" />
</message>
<message>
<source>Lots are sized by weighing setup costs against holding costs, and this plant lacks one of the two.</source>
<translation type="unfinished" />
</message>
<message>
<source>Lots since the last plan: {new} new, {dropped} dropped, {resized} of another size. For fewer, press Few changes and solve again.</source>
<translation type="unfinished" />
</message>
<message>
<source>Lotwise manual</source>
<translation type="unfinished" />
</message>
<message>
<source>Lotwise was ended with work that had not been saved, from {when}. Do you want it back?</source>
<translation type="unfinished" />
</message>
<message>
<source>Lotwise will be in {language} from its next start.</source>
<translation type="unfinished" />
</message>
<message>
<source>Machine 1</source>
<translation type="unfinished" />
</message>
<message>
<source>Machines</source>
<translation type="unfinished" />
</message>
<message>
<source>Make</source>
<translation type="unfinished" />
</message>
<message>
<source>Make a plan (F9)</source>
<translation type="unfinished" />
</message>
<message>
<source>Make the change that the selected alert names, in the data and in the plan.</source>
<translation type="unfinished" />
</message>
<message>
<source>Makes what each period needs in that period, or earlier where it does not fit.</source>
<translation type="unfinished" />
</message>
<message>
<source>Max lot</source>
<translation type="unfinished" />
</message>
<message>
<source>Max lot is below the smallest run allowed, {least}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Max lots</source>
<translation type="unfinished" />
</message>
<message>
<source>Max lots in Settings</source>
<translation type="unfinished" />
</message>
<message>
<source>Max lots is {max_lots}, but each of the {count} products needs a run.</source>
<translation type="unfinished" />
</message>
<message>
<source>Max stock</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean stock</source>
<translation type="unfinished" />
</message>
<message>
<source>Meaning</source>
<translation type="unfinished" />
</message>
<message>
<source>Measure</source>
<translation type="unfinished" />
</message>
<message>
<source>Message</source>
<translation type="unfinished" />
</message>
<message>
<source>Method</source>
<translation type="unfinished" />
</message>
<message>
<source>Methods</source>
<translation type="unfinished" />
</message>
<message>
<source>Min lot</source>
<translation type="unfinished" />
</message>
<message>
<source>Missing for runs</source>
<translation type="unfinished" />
</message>
<message>
<source>Missing {item}</source>
<translation type="unfinished" />
</message>
<message>
<source>Mo&amp;ve…</source>
<translation type="unfinished" />
</message>
<message>
<source>Month first</source>
<translation type="unfinished" />
</message>
<message>
<source>Months</source>
<translation type="unfinished" />
</message>
<message>
<source>More alerts</source>
<translation type="unfinished" />
</message>
<message>
<source>Most &amp;seconds per run</source>
<translation type="unfinished" />
</message>
<message>
<source>Most seconds per iteration</source>
<translation type="unfinished" />
</message>
<message>
<source>Most smoothing cycles</source>
<translation type="unfinished" />
</message>
<message>
<source>Most sweeps per repair</source>
<translation type="unfinished" />
</message>
<message>
<source>Moulding shop</source>
<translation type="unfinished" />
</message>
<message>
<source>Move a lot</source>
<translation type="unfinished" />
</message>
<message>
<source>Move a run</source>
<translation type="unfinished" />
</message>
<message>
<source>Move one period earlier</source>
<translation type="unfinished" />
</message>
<message>
<source>Move one period later</source>
<translation type="unfinished" />
</message>
<message>
<source>Move the lot to another period or machine</source>
<translation type="unfinished" />
</message>
<message>
<source>Move, add or delete rows in Schedule, clear Start, and open the file again.</source>
<translation type="unfinished" />
</message>
<message>
<source>My plant.xlsx</source>
<translation type="unfinished" />
</message>
<message>
<source>My wheel.xlsx</source>
<translation type="unfinished" />
</message>
<message>
<source>Name</source>
<translation type="unfinished" />
</message>
<message>
<source>New lot</source>
<translation type="unfinished" />
</message>
<message>
<source>New plant</source>
<translation type="unfinished" />
</message>
<message>
<source>New product &amp;wheel</source>
<translation type="unfinished" />
</message>
<message>
<source>Next p&amp;ane</source>
<translation type="unfinished" />
</message>
<message>
<source>Next run in</source>
<translation type="unfinished" />
</message>
<message>
<source>Next time, these answers are filled in. The command line takes them with --mapping.</source>
<translation type="unfinished" />
</message>
<message>
<source>No cell here holds "{text}".</source>
<translation type="unfinished" />
</message>
<message>
<source>No cluster answers at {address} ({reason}).</source>
<translation type="unfinished" />
</message>
<message>
<source>No extra time was found to be worth anything.</source>
<translation type="unfinished" />
</message>
<message>
<source>No more {item} can be made or bought by {period}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No plan can cost less</source>
<translation type="unfinished" />
</message>
<message>
<source>No plan can cost less than {bound}</source>
<translation type="unfinished" />
</message>
<message>
<source>No plan costs less than</source>
<translation type="unfinished" />
</message>
<message>
<source>No plan that meets all demand has been found. The alerts say what is short.</source>
<translation type="unfinished" />
</message>
<message>
<source>No plan was made.</source>
<translation type="unfinished" />
</message>
<message>
<source>No plan yet: press Solve</source>
<translation type="unfinished" />
</message>
<message>
<source>No product has a Backlog cost, so none is ever late and service is 100%.</source>
<translation type="unfinished" />
</message>
<message>
<source>No run found a full plan and a bound, so there is nothing to fit. Allow more seconds.</source>
<translation type="unfinished" />
</message>
<message>
<source>No trade-offs were found.</source>
<translation type="unfinished" />
</message>
<message>
<source>No wheel is possible that avoids the forbidden changeovers{within}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No wheel is possible: every changeover {between} is forbidden.</source>
<translation type="unfinished" />
</message>
<message>
<source>No wheel was found in the time that avoids the forbidden changeovers{within}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Normal</source>
<translation type="unfinished" />
</message>
<message>
<source>Not now</source>
<translation type="unfinished" />
</message>
<message>
<source>Not read back.</source>
<translation type="unfinished" />
</message>
<message>
<source>Not used</source>
<translation type="unfinished" />
</message>
<message>
<source>Note</source>
<translation type="unfinished" />
</message>
<message>
<source>Nothing else in {name} tells. Your answer holds for all cells like it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Nothing to report.</source>
<translation type="unfinished" />
</message>
<message>
<source>Nothing was found.</source>
<translation type="unfinished" />
</message>
<message>
<source>Nothing was imported.</source>
<translation type="unfinished" />
</message>
<message>
<source>Nothing was pasted.</source>
<translation type="unfinished" />
</message>
<message>
<source>Nothing was saved.</source>
<translation type="unfinished" />
</message>
<message>
<source>Of the best plan that the method found.</source>
<translation type="unfinished" />
</message>
<message>
<source>On the &amp;machine</source>
<translation type="unfinished" />
</message>
<message>
<source>One cycle. Each product's stock is above its zero line, and its backlog below.</source>
<translation type="unfinished" />
</message>
<message>
<source>One machine: Lozano, Larrañeta and Onieva's repair under the primal-dual method.</source>
<translation type="unfinished" />
</message>
<message>
<source>One machine: Lozano, Larrañeta and Onieva's repair under the subgradient method.</source>
<translation type="unfinished" />
</message>
<message>
<source>One more {unit} on {resource} in {period} is worth about {price}.</source>
<translation type="unfinished" />
</message>
<message>
<source>One or parallel machines: Toledo and Armentano's Lagrangian heuristic.</source>
<translation type="unfinished" />
</message>
<message>
<source>One run of each product, in the cheapest order.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only one sheet can be {sheet}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Open a folder of &amp;CSV files…</source>
<translation type="unfinished" />
</message>
<message>
<source>Open a folder of CSV files</source>
<translation type="unfinished" />
</message>
<message>
<source>Open a workbook</source>
<translation type="unfinished" />
</message>
<message>
<source>Open a workbook…</source>
<translation type="unfinished" />
</message>
<message>
<source>Open an &amp;example</source>
<translation type="unfinished" />
</message>
<message>
<source>Open it in Excel or LibreOffice, choose File &gt; Save As and the type "Excel Workbook (.xlsx)".</source>
<translation type="unfinished" />
</message>
<message>
<source>Open quantity</source>
<translation type="unfinished" />
</message>
<message>
<source>Opening</source>
<translation type="unfinished" />
</message>
<message>
<source>Opening stock</source>
<translation type="unfinished" />
</message>
<message>
<source>Opening stock of {item}</source>
<translation type="unfinished" />
</message>
<message>
<source>Opening stock {amount} {unit}</source>
<translation type="unfinished" />
</message>
<message>
<source>Opening stock, receipts and firm runs put {name} above its maximum stock by {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Opening…</source>
<translation type="unfinished" />
</message>
<message>
<source>Operation</source>
<translation type="unfinished" />
</message>
<message>
<source>Operations</source>
<translation type="unfinished" />
</message>
<message>
<source>Orders</source>
<translation type="unfinished" />
</message>
<message>
<source>Output</source>
<translation type="unfinished" />
</message>
<message>
<source>Over all periods.</source>
<translation type="unfinished" />
</message>
<message>
<source>Over the cycle.</source>
<translation type="unfinished" />
</message>
<message>
<source>Overloaded.</source>
<translation type="unfinished" />
</message>
<message>
<source>Overtime</source>
<translation type="unfinished" />
</message>
<message>
<source>Overtime cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Overtime for each resource.</source>
<translation type="unfinished" />
</message>
<message>
<source>Overtime limit</source>
<translation type="unfinished" />
</message>
<message>
<source>Pages</source>
<translation type="unfinished" />
</message>
<message>
<source>Paid in each period in which the operation runs.</source>
<translation type="unfinished" />
</message>
<message>
<source>Paint line</source>
<translation type="unfinished" />
</message>
<message>
<source>Part of the search ended early, perhaps for lack of memory.</source>
<translation type="unfinished" />
</message>
<message>
<source>Peak backlog</source>
<translation type="unfinished" />
</message>
<message>
<source>Peak stock</source>
<translation type="unfinished" />
</message>
<message>
<source>Per run unit</source>
<translation type="unfinished" />
</message>
<message>
<source>Per {unit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Period</source>
<translation type="unfinished" />
</message>
<message>
<source>Period, if it is one</source>
<translation type="unfinished" />
</message>
<message>
<source>Periods</source>
<translation type="unfinished" />
</message>
<message>
<source>Periods of cover</source>
<translation type="unfinished" />
</message>
<message>
<source>Periods per year</source>
<translation type="unfinished" />
</message>
<message>
<source>Plan</source>
<translation type="unfinished" />
</message>
<message>
<source>Plot</source>
<translation type="unfinished" />
</message>
<message>
<source>Predicted: {outcome}, desirability {score}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Preparing the solver for this computer (only the first time)…</source>
<translation type="unfinished" />
</message>
<message>
<source>Problem</source>
<translation type="unfinished" />
</message>
<message>
<source>Product</source>
<translation type="unfinished" />
</message>
<message>
<source>Product {number}</source>
<translation type="unfinished" />
</message>
<message>
<source>Production</source>
<translation type="unfinished" />
</message>
<message>
<source>Production as Lotwise wrote it, hidden, to tell what was changed since.</source>
<translation type="unfinished" />
</message>
<message>
<source>Production before the last period was closed.</source>
<translation type="unfinished" />
</message>
<message>
<source>Production cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Production rate</source>
<translation type="unfinished" />
</message>
<message>
<source>Production to start</source>
<translation type="unfinished" />
</message>
<message>
<source>Production was changed by hand in {cells}, marked ✎.</source>
<translation type="unfinished" />
</message>
<message>
<source>Production was changed by hand in {cells}: {changes}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Products</source>
<translation type="unfinished" />
</message>
<message>
<source>Projected stock</source>
<translation type="unfinished" />
</message>
<message>
<source>Published form: Ocampo and Salazar's model prices these lots at {published_cost}. It lets stock jump between runs; followed through the cycle, they cost {cost}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Purchase cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Purchase of {item}</source>
<translation type="unfinished" />
</message>
<message>
<source>Purchases</source>
<translation type="unfinished" />
</message>
<message>
<source>Quantity</source>
<translation type="unfinished" />
</message>
<message>
<source>Quick</source>
<translation type="unfinished" />
</message>
<message>
<source>Random starts for each frequency</source>
<translation type="unfinished" />
</message>
<message>
<source>Rate</source>
<translation type="unfinished" />
</message>
<message>
<source>Rate %</source>
<translation type="unfinished" />
</message>
<message>
<source>Rate is not 1 / Unit time ({place}). Give only one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rates</source>
<translation type="unfinished" />
</message>
<message>
<source>Re&amp;set</source>
<translation type="unfinished" />
</message>
<message>
<source>Read as</source>
<translation type="unfinished" />
</message>
<message>
<source>Read the workbook again after changing it in Excel</source>
<translation type="unfinished" />
</message>
<message>
<source>Ready to solve: {names}. They can be changed in the sheet Scenarios.</source>
<translation type="unfinished" />
</message>
<message>
<source>Receipt of {item}</source>
<translation type="unfinished" />
</message>
<message>
<source>Receipts</source>
<translation type="unfinished" />
</message>
<message>
<source>Recent</source>
<translation type="unfinished" />
</message>
<message>
<source>Recover</source>
<translation type="unfinished" />
</message>
<message>
<source>Recovery</source>
<translation type="unfinished" />
</message>
<message>
<source>Reload</source>
<translation type="unfinished" />
</message>
<message>
<source>Remark</source>
<translation type="unfinished" />
</message>
<message>
<source>Remedy</source>
<translation type="unfinished" />
</message>
<message>
<source>Remove</source>
<translation type="unfinished" />
</message>
<message>
<source>Remove a run</source>
<translation type="unfinished" />
</message>
<message>
<source>Remove products</source>
<translation type="unfinished" />
</message>
<message>
<source>Rename the period</source>
<translation type="unfinished" />
</message>
<message>
<source>Rename the period…</source>
<translation type="unfinished" />
</message>
<message>
<source>Reset</source>
<translation type="unfinished" />
</message>
<message>
<source>Reset them</source>
<translation type="unfinished" />
</message>
<message>
<source>Resource</source>
<translation type="unfinished" />
</message>
<message>
<source>Resources</source>
<translation type="unfinished" />
</message>
<message>
<source>Role</source>
<translation type="unfinished" />
</message>
<message>
<source>Roll forward</source>
<translation type="unfinished" />
</message>
<message>
<source>Routing</source>
<translation type="unfinished" />
</message>
<message>
<source>Run</source>
<translation type="unfinished" />
</message>
<message>
<source>Run list</source>
<translation type="unfinished" />
</message>
<message>
<source>Run list: on no machine</source>
<translation type="unfinished" />
</message>
<message>
<source>Run list: {resource}</source>
<translation type="unfinished" />
</message>
<message>
<source>Run of {operation}</source>
<translation type="unfinished" />
</message>
<message>
<source>Run time</source>
<translation type="unfinished" />
</message>
<message>
<source>Run units</source>
<translation type="unfinished" />
</message>
<message>
<source>Run units per unit of time, in place of Unit time.</source>
<translation type="unfinished" />
</message>
<message>
<source>Run {run}: {quantity} of {product}
{doing} from {begin} to {end}</source>
<translation type="unfinished" />
</message>
<message>
<source>Run {subject} ({name})</source>
<translation type="unfinished" />
</message>
<message>
<source>Running</source>
<translation type="unfinished" />
</message>
<message>
<source>Runs</source>
<translation type="unfinished" />
</message>
<message>
<source>Runs are whole multiples of this. Blank: any quantity.</source>
<translation type="unfinished" />
</message>
<message>
<source>Runs in a cycle</source>
<translation type="unfinished" />
</message>
<message>
<source>Runs in each cycle.</source>
<translation type="unfinished" />
</message>
<message>
<source>Runs that are already decided. A number, 0 included, fixes the run.</source>
<translation type="unfinished" />
</message>
<message>
<source>Runs under way became receipts: {items}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Runs under way that deliver after the last period were left out: {items}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Runs use {amount} more than there is.</source>
<translation type="unfinished" />
</message>
<message>
<source>S&amp;top</source>
<translation type="unfinished" />
</message>
<message>
<source>Safety cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Safety stock</source>
<translation type="unfinished" />
</message>
<message>
<source>Safety stock as so many periods of average demand, where Safety stock is blank.</source>
<translation type="unfinished" />
</message>
<message>
<source>Safety stock cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Save a blank &amp;template…</source>
<translation type="unfinished" />
</message>
<message>
<source>Save a blank template</source>
<translation type="unfinished" />
</message>
<message>
<source>Save a blank template for a w&amp;heel…</source>
<translation type="unfinished" />
</message>
<message>
<source>Save a blank template…</source>
<translation type="unfinished" />
</message>
<message>
<source>Save as PDF</source>
<translation type="unfinished" />
</message>
<message>
<source>Save the data and the plan</source>
<translation type="unfinished" />
</message>
<message>
<source>Save the plot</source>
<translation type="unfinished" />
</message>
<message>
<source>Save the plot…</source>
<translation type="unfinished" />
</message>
<message>
<source>Save them as P&amp;DF…</source>
<translation type="unfinished" />
</message>
<message>
<source>Save your work first?</source>
<translation type="unfinished" />
</message>
<message>
<source>Saved {path}</source>
<translation type="unfinished" />
</message>
<message>
<source>Saving…</source>
<translation type="unfinished" />
</message>
<message>
<source>Say what each sheet holds, and above each column what that is.</source>
<translation type="unfinished" />
</message>
<message>
<source>Say what is &amp;what…</source>
<translation type="unfinished" />
</message>
<message>
<source>Scenario</source>
<translation type="unfinished" />
</message>
<message>
<source>Scenario {number}</source>
<translation type="unfinished" />
</message>
<message>
<source>Scenarios</source>
<translation type="unfinished" />
</message>
<message>
<source>Schedule</source>
<translation type="unfinished" />
</message>
<message>
<source>Searches frequencies and order together, and tries all of a small wheel.</source>
<translation type="unfinished" />
</message>
<message>
<source>Seconds</source>
<translation type="unfinished" />
</message>
<message>
<source>See the alerts.</source>
<translation type="unfinished" />
</message>
<message>
<source>Select a cell of the period first.</source>
<translation type="unfinished" />
</message>
<message>
<source>Select a lot to see what it serves.</source>
<translation type="unfinished" />
</message>
<message>
<source>Select the lot to move first.</source>
<translation type="unfinished" />
</message>
<message>
<source>Serial stages: Armentano, Berretta and França's smoothing and improvement.</source>
<translation type="unfinished" />
</message>
<message>
<source>Serves</source>
<translation type="unfinished" />
</message>
<message>
<source>Service %</source>
<translation type="unfinished" />
</message>
<message>
<source>Service level</source>
<translation type="unfinished" />
</message>
<message>
<source>Setting</source>
<translation type="unfinished" />
</message>
<message>
<source>Settings</source>
<translation type="unfinished" />
</message>
<message>
<source>Setup</source>
<translation type="unfinished" />
</message>
<message>
<source>Setup cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Setup cost %</source>
<translation type="unfinished" />
</message>
<message>
<source>Setup costs</source>
<translation type="unfinished" />
</message>
<message>
<source>Setup time</source>
<translation type="unfinished" />
</message>
<message>
<source>Setup time %</source>
<translation type="unfinished" />
</message>
<message>
<source>Setup times</source>
<translation type="unfinished" />
</message>
<message>
<source>Setups</source>
<translation type="unfinished" />
</message>
<message>
<source>Shifting lots found no plan that fits. The least overload that it reached was {amount}, on {places}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Shifts</source>
<translation type="unfinished" />
</message>
<message>
<source>Short</source>
<translation type="unfinished" />
</message>
<message>
<source>Show</source>
<translation type="unfinished" />
</message>
<message>
<source>Show only the rows with this text (Ctrl+L)</source>
<translation type="unfinished" />
</message>
<message>
<source>Show the operations that do not run, too.</source>
<translation type="unfinished" />
</message>
<message>
<source>Smaller</source>
<translation type="unfinished" />
</message>
<message>
<source>So far, this is the last plan. Solve brings it up to date.</source>
<translation type="unfinished" />
</message>
<message>
<source>Solve</source>
<translation type="unfinished" />
</message>
<message>
<source>Solve a&amp;ll</source>
<translation type="unfinished" />
</message>
<message>
<source>Solve all runs each method that suits the data, for the time that the toolbar shows. Your own plan is not changed.</source>
<translation type="unfinished" />
</message>
<message>
<source>Solve keeps the selected cells or rows as they are</source>
<translation type="unfinished" />
</message>
<message>
<source>Solve keeps these periods as they are now, also after rolling forward. 0 frees them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Solve uses {method}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Solves this plant {runs} times with different settings, in at most {seconds} s, to find those that best combine a small proven gap with a short time. Your plan is not changed.</source>
<translation type="unfinished" />
</message>
<message>
<source>Solving {name}, {number} of {count}…</source>
<translation type="unfinished" />
</message>
<message>
<source>Solving… {seconds} s</source>
<translation type="unfinished" />
</message>
<message>
<source>Something went wrong inside Lotwise.</source>
<translation type="unfinished" />
</message>
<message>
<source>Sort by na&amp;me</source>
<translation type="unfinished" />
</message>
<message>
<source>Sort by this column, &amp;rising</source>
<translation type="unfinished" />
</message>
<message>
<source>Sort by this column, fa&amp;lling</source>
<translation type="unfinished" />
</message>
<message>
<source>Start</source>
<translation type="unfinished" />
</message>
<message>
<source>Start a new plant…</source>
<translation type="unfinished" />
</message>
<message>
<source>Step divisor, η</source>
<translation type="unfinished" />
</message>
<message>
<source>Stock</source>
<translation type="unfinished" />
</message>
<message>
<source>Stock at the end of each period.  ▼ marks stock that is late or below safety stock, ✖ a shortage.</source>
<translation type="unfinished" />
</message>
<message>
<source>Stock at the start of the first period.</source>
<translation type="unfinished" />
</message>
<message>
<source>Stock costs nothing, so the longer the cycle the better. Give a Cycle length in Settings.</source>
<translation type="unfinished" />
</message>
<message>
<source>Stock is taken to be used first in, first out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Stock model</source>
<translation type="unfinished" />
</message>
<message>
<source>Stock to keep at the end of each period. Demand comes first.</source>
<translation type="unfinished" />
</message>
<message>
<source>Stop</source>
<translation type="unfinished" />
</message>
<message>
<source>Stop, and keep the best plan so far (Esc)</source>
<translation type="unfinished" />
</message>
<message>
<source>Stopped before the last run.</source>
<translation type="unfinished" />
</message>
<message>
<source>Structure</source>
<translation type="unfinished" />
</message>
<message>
<source>Summary</source>
<translation type="unfinished" />
</message>
<message>
<source>T&amp;une a method…</source>
<translation type="unfinished" />
</message>
<message>
<source>Table.csv</source>
<translation type="unfinished" />
</message>
<message>
<source>Take back the changes to the selected cells</source>
<translation type="unfinished" />
</message>
<message>
<source>The Cycle length of {cycle_length} is too short. The runs leave {spare} for changeovers, and {wheel} needs {needed}. The shortest cycle that would do is {shortest}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The best for any plant: prices, annealing and an exact proof where one is within reach.</source>
<translation type="unfinished" />
</message>
<message>
<source>The best plan that was found for it.</source>
<translation type="unfinished" />
</message>
<message>
<source>The best possible plan lies between the two lines.</source>
<translation type="unfinished" />
</message>
<message>
<source>The change was not made.</source>
<translation type="unfinished" />
</message>
<message>
<source>The changeovers take neither time nor money, so the shorter the cycle the better. Give them a time or a cost, or give a Cycle length in Settings.</source>
<translation type="unfinished" />
</message>
<message>
<source>The column whose value changes from period to period.</source>
<translation type="unfinished" />
</message>
<message>
<source>The copied cells reach beyond the table.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cost of changing from the row's product to the column's. An x forbids that changeover.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cost of changing to this product, unless Changeover cost gives it.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cost of keeping one unit in stock for one period.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cost of one run unit.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cost of one unit being one period late. Blank: never late.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cost of one unit in stock for one unit of time.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cost of one unit of extra time. Blank: no overtime.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cost of one unit one unit of time late. Blank: never late.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cost per unit and period below safety stock. Blank: keep it whatever it costs.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cost, less that of the first method.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cycle lasts {cycle}, but Settings asks for {cycle_length}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The data have {errors}, marked ✖. Until all is corrected, there is no solving or changing the plan.</source>
<translation type="unfinished" />
</message>
<message>
<source>The details are recorded in {path}</source>
<translation type="unfinished" />
</message>
<message>
<source>The first periods stay locked.</source>
<translation type="unfinished" />
</message>
<message>
<source>The fit explains {share} of the variation in {response}</source>
<translation type="unfinished" />
</message>
<message>
<source>The item or operation whose value changes.</source>
<translation type="unfinished" />
</message>
<message>
<source>The item or resource that changes. Blank: all of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>The item that is used up.</source>
<translation type="unfinished" />
</message>
<message>
<source>The item's name or code, as in Items.</source>
<translation type="unfinished" />
</message>
<message>
<source>The largest run in one period. Blank: no limit.</source>
<translation type="unfinished" />
</message>
<message>
<source>The least share of the cycle with the product in stock.</source>
<translation type="unfinished" />
</message>
<message>
<source>The line</source>
<translation type="unfinished" />
</message>
<message>
<source>The line is overloaded: the runs alone take {figures}. No cycle length would do. Lower a Demand rate or raise a Production rate in Products; {line} takes the most, {share} of the time.</source>
<translation type="unfinished" />
</message>
<message>
<source>The machine, line or crew, as in Capacity.</source>
<translation type="unfinished" />
</message>
<message>
<source>The method "{name}" cannot plan with {features}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The most extra time in one period. Blank: no limit.</source>
<translation type="unfinished" />
</message>
<message>
<source>The most runs in one cycle. Blank: no limit.</source>
<translation type="unfinished" />
</message>
<message>
<source>The most seconds to spend on solving. Blank: 10.</source>
<translation type="unfinished" />
</message>
<message>
<source>The most stock at the end of a period. Blank: no limit.</source>
<translation type="unfinished" />
</message>
<message>
<source>The name changes in every sheet.</source>
<translation type="unfinished" />
</message>
<message>
<source>The next allowed lot of {operation} takes {time} on {resource}, which has less to spare in {period}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The operation's name. Left blank in Operations, it is named after its item.</source>
<translation type="unfinished" />
</message>
<message>
<source>The part of the quantity that has already been delivered.</source>
<translation type="unfinished" />
</message>
<message>
<source>The part of the run that builds stock.</source>
<translation type="unfinished" />
</message>
<message>
<source>The part of the run that serves waiting customers.</source>
<translation type="unfinished" />
</message>
<message>
<source>The period, as headed in Capacity.</source>
<translation type="unfinished" />
</message>
<message>
<source>The price of buying one unit. Blank: it cannot be bought.</source>
<translation type="unfinished" />
</message>
<message>
<source>The printer did not take the pages.</source>
<translation type="unfinished" />
</message>
<message>
<source>The process ended early, perhaps for lack of memory.</source>
<translation type="unfinished" />
</message>
<message>
<source>The product that the line changes from.</source>
<translation type="unfinished" />
</message>
<message>
<source>The product that the line changes to.</source>
<translation type="unfinished" />
</message>
<message>
<source>The product wheel from Ocampo and Salazar's paper, in which customers may be kept waiting.</source>
<translation type="unfinished" />
</message>
<message>
<source>The product's name or code.</source>
<translation type="unfinished" />
</message>
<message>
<source>The receipt of {name} is surplus: {amounts}. It could be cancelled, or brought forward in place of a run.</source>
<translation type="unfinished" />
</message>
<message>
<source>The resource's time for one run unit.</source>
<translation type="unfinished" />
</message>
<message>
<source>The resource's time lost in each period in which the operation runs.</source>
<translation type="unfinished" />
</message>
<message>
<source>The run units before rolling forward.</source>
<translation type="unfinished" />
</message>
<message>
<source>The run units now.</source>
<translation type="unfinished" />
</message>
<message>
<source>The run units that each operation starts.</source>
<translation type="unfinished" />
</message>
<message>
<source>The runs of one cycle.</source>
<translation type="unfinished" />
</message>
<message>
<source>The runs of one cycle. Times are in {units}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The runs take {share}% of the line's time.</source>
<translation type="unfinished" />
</message>
<message>
<source>The saved plan was not read. {problem}</source>
<translation type="unfinished" />
</message>
<message>
<source>The scenario's name. Rows with one name make one scenario.</source>
<translation type="unfinished" />
</message>
<message>
<source>The setting's name.</source>
<translation type="unfinished" />
</message>
<message>
<source>The share of the cycle in which no customer waits.</source>
<translation type="unfinished" />
</message>
<message>
<source>The share of the time that can be used.</source>
<translation type="unfinished" />
</message>
<message>
<source>The smallest run.</source>
<translation type="unfinished" />
</message>
<message>
<source>The stock when the run ends.</source>
<translation type="unfinished" />
</message>
<message>
<source>The time after which the wheel repeats. Blank: Lotwise chooses.</source>
<translation type="unfinished" />
</message>
<message>
<source>The time available, to be multiplied by any other factors.</source>
<translation type="unfinished" />
</message>
<message>
<source>The time for which the line stands still after the run.</source>
<translation type="unfinished" />
</message>
<message>
<source>The time from this start to the product's next.</source>
<translation type="unfinished" />
</message>
<message>
<source>The time that each resource has in each period. Its headings name the periods.</source>
<translation type="unfinished" />
</message>
<message>
<source>The time that the plan takes, against the time there is.  ● marks a full period.</source>
<translation type="unfinished" />
</message>
<message>
<source>The time to change from the row's product to the column's. An x forbids that changeover.</source>
<translation type="unfinished" />
</message>
<message>
<source>The time to change over to this run.</source>
<translation type="unfinished" />
</message>
<message>
<source>The time to change to this product, unless Changeover time gives it.</source>
<translation type="unfinished" />
</message>
<message>
<source>The version of this workbook format. Blank: 1.</source>
<translation type="unfinished" />
</message>
<message>
<source>The wheel has {products} runs, but Max lots is {max_lots}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The wheel has {sequence} runs, and Lotwise times at most {most_runs_timed}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The workbook lists all the alerts.</source>
<translation type="unfinished" />
</message>
<message>
<source>The workbook was not opened.</source>
<translation type="unfinished" />
</message>
<message>
<source>The working days in a period.</source>
<translation type="unfinished" />
</message>
<message>
<source>The yearly cost of stock, as a share of its value. It gives the blank holding costs.</source>
<translation type="unfinished" />
</message>
<message>
<source>The {response} was the same in every run.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no mapping called "{name}". Remembered: {known}.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is nothing to report.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is room to make more, at a price.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is room to make more.</source>
<translation type="unfinished" />
</message>
<message>
<source>These figures come from {column} in Products, until you type over one.</source>
<translation type="unfinished" />
</message>
<message>
<source>These figures come with a plan from Solve that meets all demand, until it is changed.</source>
<translation type="unfinished" />
</message>
<message>
<source>These locked runs take {name} in {period}, and are kept: {runs}.</source>
<translation type="unfinished" />
</message>
<message>
<source>This &amp;sheet holds</source>
<translation type="unfinished" />
</message>
<message>
<source>This is only the best plan found: a full plan may exist.</source>
<translation type="unfinished" />
</message>
<message>
<source>This is only the best plan found: at least {amount} cannot be met.</source>
<translation type="unfinished" />
</message>
<message>
<source>This lot</source>
<translation type="unfinished" />
</message>
<message>
<source>This name is not in the list yet.</source>
<translation type="unfinished" />
</message>
<message>
<source>This page has no table.</source>
<translation type="unfinished" />
</message>
<message>
<source>This plan</source>
<translation type="unfinished" />
</message>
<message>
<source>This plan buys nothing.</source>
<translation type="unfinished" />
</message>
<message>
<source>This plan keeps to the last one's lots where it can, and so may not be the cheapest.</source>
<translation type="unfinished" />
</message>
<message>
<source>This plan less the last.</source>
<translation type="unfinished" />
</message>
<message>
<source>This plan needs no overtime.</source>
<translation type="unfinished" />
</message>
<message>
<source>This run breaks a rule; see the alerts.</source>
<translation type="unfinished" />
</message>
<message>
<source>This wheel</source>
<translation type="unfinished" />
</message>
<message>
<source>Thorough</source>
<translation type="unfinished" />
</message>
<message>
<source>Three products</source>
<translation type="unfinished" />
</message>
<message>
<source>Three-level factorial</source>
<translation type="unfinished" />
</message>
<message>
<source>Time in stock</source>
<translation type="unfinished" />
</message>
<message>
<source>Time limit</source>
<translation type="unfinished" />
</message>
<message>
<source>Time of each run</source>
<translation type="unfinished" />
</message>
<message>
<source>Time unit</source>
<translation type="unfinished" />
</message>
<message>
<source>Timeline</source>
<translation type="unfinished" />
</message>
<message>
<source>Times are in {units}.</source>
<translation type="unfinished" />
</message>
<message>
<source>To</source>
<translation type="unfinished" />
</message>
<message>
<source>To free them, choose Plan &gt; Lock the first periods.</source>
<translation type="unfinished" />
</message>
<message>
<source>To give a scenario several changes, add each under the same name.</source>
<translation type="unfinished" />
</message>
<message>
<source>To the &amp;period</source>
<translation type="unfinished" />
</message>
<message>
<source>To try another order</source>
<translation type="unfinished" />
</message>
<message>
<source>Total</source>
<translation type="unfinished" />
</message>
<message>
<source>Total cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Trade-offs</source>
<translation type="unfinished" />
</message>
<message>
<source>Tries every wheel within Max lots.</source>
<translation type="unfinished" />
</message>
<message>
<source>Trouble</source>
<translation type="unfinished" />
</message>
<message>
<source>Tune a method</source>
<translation type="unfinished" />
</message>
<message>
<source>Tuning found no settings.</source>
<translation type="unfinished" />
</message>
<message>
<source>Tuning…</source>
<translation type="unfinished" />
</message>
<message>
<source>Twelve soft drinks share one filler through the build-up to summer, with a maintenance week.</source>
<translation type="unfinished" />
</message>
<message>
<source>Two dairies</source>
<translation type="unfinished" />
</message>
<message>
<source>Two plants and a lorry between them. Yoghurt has two recipes, and skimming milk yields cream for butter.</source>
<translation type="unfinished" />
</message>
<message>
<source>Type or paste it here, without Excel.</source>
<translation type="unfinished" />
</message>
<message>
<source>Type over a quantity to change it.  ● is locked, ✎ changed by hand.</source>
<translation type="unfinished" />
</message>
<message>
<source>Typing</source>
<translation type="unfinished" />
</message>
<message>
<source>Un&amp;lock</source>
<translation type="unfinished" />
</message>
<message>
<source>Unit</source>
<translation type="unfinished" />
</message>
<message>
<source>Unit cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Unit time</source>
<translation type="unfinished" />
</message>
<message>
<source>Unit times</source>
<translation type="unfinished" />
</message>
<message>
<source>Unit value</source>
<translation type="unfinished" />
</message>
<message>
<source>Units</source>
<translation type="unfinished" />
</message>
<message>
<source>Units made per unit of time in a run.</source>
<translation type="unfinished" />
</message>
<message>
<source>Units of the item that one run unit yields. Blank: 1.</source>
<translation type="unfinished" />
</message>
<message>
<source>Units that customers take per unit of time.</source>
<translation type="unfinished" />
</message>
<message>
<source>Unlock</source>
<translation type="unfinished" />
</message>
<message>
<source>Use another wheel</source>
<translation type="unfinished" />
</message>
<message>
<source>Used by {operation}</source>
<translation type="unfinished" />
</message>
<message>
<source>Usual settings: {outcome}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Value</source>
<translation type="unfinished" />
</message>
<message>
<source>Values that change from period to period. A blank keeps the usual one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Wagner and Davis' search, one more run at a time, as Ocampo and Salazar give it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Warning</source>
<translation type="unfinished" />
</message>
<message>
<source>Weeks</source>
<translation type="unfinished" />
</message>
<message>
<source>Weight of overload</source>
<translation type="unfinished" />
</message>
<message>
<source>What an hour of a resource costs. It gives the blank setup costs.</source>
<translation type="unfinished" />
</message>
<message>
<source>What changes, such as Demand %, Capacity % or Extra time.</source>
<translation type="unfinished" />
</message>
<message>
<source>What customers are still waiting for.</source>
<translation type="unfinished" />
</message>
<message>
<source>What customers are waiting for when the run starts.</source>
<translation type="unfinished" />
</message>
<message>
<source>What customers want in each period.</source>
<translation type="unfinished" />
</message>
<message>
<source>What does "{text}" mean?</source>
<translation type="unfinished" />
</message>
<message>
<source>What each operation starts in each period, in {unit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>What each operation starts in each period.</source>
<translation type="unfinished" />
</message>
<message>
<source>What each product is made from. With a plan, double-click an item for its record.</source>
<translation type="unfinished" />
</message>
<message>
<source>What has happened to the lot.</source>
<translation type="unfinished" />
</message>
<message>
<source>What if</source>
<translation type="unfinished" />
</message>
<message>
<source>What is already on the way.</source>
<translation type="unfinished" />
</message>
<message>
<source>What is bought in each period, for {cost} in all.</source>
<translation type="unfinished" />
</message>
<message>
<source>What is bought in each period.</source>
<translation type="unfinished" />
</message>
<message>
<source>What is really there. Blank: as projected.</source>
<translation type="unfinished" />
</message>
<message>
<source>What is still to be delivered. Where it is given, it is what counts.</source>
<translation type="unfinished" />
</message>
<message>
<source>What it is to the row above it.</source>
<translation type="unfinished" />
</message>
<message>
<source>What one run unit yields.</source>
<translation type="unfinished" />
</message>
<message>
<source>What one unit is worth. Used only with the setting Carrying rate.</source>
<translation type="unfinished" />
</message>
<message>
<source>What the cost is made of. A changeover is charged to the product that follows.</source>
<translation type="unfinished" />
</message>
<message>
<source>What the cost of the plan is made of.</source>
<translation type="unfinished" />
</message>
<message>
<source>What the cycle begins with. Negative is backlog.</source>
<translation type="unfinished" />
</message>
<message>
<source>What the item is counted in, such as cases or kg.</source>
<translation type="unfinished" />
</message>
<message>
<source>What the line makes, how fast it sells and what it costs to keep.</source>
<translation type="unfinished" />
</message>
<message>
<source>What the method itself has proven.</source>
<translation type="unfinished" />
</message>
<message>
<source>What the plan leaves at the end of the period.</source>
<translation type="unfinished" />
</message>
<message>
<source>What the run makes.</source>
<translation type="unfinished" />
</message>
<message>
<source>What the setting does.</source>
<translation type="unfinished" />
</message>
<message>
<source>What times are counted in. Blank: hour, in a period plan.</source>
<translation type="unfinished" />
</message>
<message>
<source>What to make, how much, when and on which machine.</source>
<translation type="unfinished" />
</message>
<message>
<source>What-ifs, to compare with the data as it is.</source>
<translation type="unfinished" />
</message>
<message>
<source>Wheel</source>
<translation type="unfinished" />
</message>
<message>
<source>Wheels by number of runs</source>
<translation type="unfinished" />
</message>
<message>
<source>When it is due or started.</source>
<translation type="unfinished" />
</message>
<message>
<source>When production begins, after the changeover.</source>
<translation type="unfinished" />
</message>
<message>
<source>When the change begins. Blank: at once.</source>
<translation type="unfinished" />
</message>
<message>
<source>When the change ends. Blank: never.</source>
<translation type="unfinished" />
</message>
<message>
<source>When the run starts.</source>
<translation type="unfinished" />
</message>
<message>
<source>Where the operation runs.</source>
<translation type="unfinished" />
</message>
<message>
<source>Whole periods from starting a run to having its output.</source>
<translation type="unfinished" />
</message>
<message>
<source>Why</source>
<translation type="unfinished" />
</message>
<message>
<source>With Items, Demand and Capacity, or with Products for a wheel.</source>
<translation type="unfinished" />
</message>
<message>
<source>Work out what more service would cost, and what a simpler wheel would.</source>
<translation type="unfinished" />
</message>
<message>
<source>Workbooks and CSV files (*.xlsx *.xlsm *.csv *.tsv);;All files (*)</source>
<translation type="unfinished" />
</message>
<message>
<source>Working…</source>
<translation type="unfinished" />
</message>
<message>
<source>Worth of one more {unit}</source>
<translation type="unfinished" />
</message>
<message>
<source>Your answers could not be remembered.</source>
<translation type="unfinished" />
</message>
<message>
<source>Your changes add {cost} ({share}%)</source>
<translation type="unfinished" />
</message>
<message>
<source>Your changes save {cost} ({share}%)</source>
<translation type="unfinished" />
</message>
<message>
<source>Your data and plan are still here, and can be saved.</source>
<translation type="unfinished" />
</message>
<message>
<source>Your own column. It is kept, but not used in planning.</source>
<translation type="unfinished" />
</message>
<message>
<source>Your own words for the item.</source>
<translation type="unfinished" />
</message>
<message>
<source>Your plant</source>
<translation type="unfinished" />
</message>
<message>
<source>a bill needs the columns Item and Component, or a Level.</source>
<translation type="unfinished" />
</message>
<message>
<source>a component of several items</source>
<translation type="unfinished" />
</message>
<message>
<source>a dash is taken as blank, not as 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>a date needs Capacity to be headed by dates, weeks (2027-W03) or months (2027-01).</source>
<translation type="unfinished" />
</message>
<message>
<source>a lock</source>
<translation type="unfinished" />
</message>
<message>
<source>a loop in the bill</source>
<translation type="unfinished" />
</message>
<message>
<source>a loop with no other source: "{item}" needs {chain}.</source>
<translation type="unfinished" />
</message>
<message>
<source>a lot rule</source>
<translation type="unfinished" />
</message>
<message>
<source>a maximum stock of {amount} for {item}</source>
<translation type="unfinished" />
</message>
<message>
<source>a period is taken to be {length}.</source>
<translation type="unfinished" />
</message>
<message>
<source>a plan has at most {most} periods.</source>
<translation type="unfinished" />
</message>
<message>
<source>a receipt of {amount} {item} in {period}</source>
<translation type="unfinished" />
</message>
<message>
<source>a scenario can change {choice}.</source>
<translation type="unfinished" />
</message>
<message>
<source>a second table begins here. Join it to the first.</source>
<translation type="unfinished" />
</message>
<message>
<source>a wheel has 1 to {most_products} products, not {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>above the best possible</source>
<translation type="unfinished" />
</message>
<message>
<source>above the best, but more safety stock may fit</source>
<translation type="unfinished" />
</message>
<message>
<source>across</source>
<translation type="unfinished" />
</message>
<message>
<source>added to the column before it, which falls in the same period.</source>
<translation type="unfinished" />
</message>
<message>
<source>added to the item's other rows, from which your own columns tell it apart.</source>
<translation type="unfinished" />
</message>
<message>
<source>added to the same one in {place}.</source>
<translation type="unfinished" />
</message>
<message>
<source>after {period}</source>
<translation type="unfinished" />
</message>
<message>
<source>all</source>
<translation type="unfinished" />
</message>
<message>
<source>all demand is met</source>
<translation type="unfinished" />
</message>
<message>
<source>all times are taken to be in {units}, as stated here.</source>
<translation type="unfinished" />
</message>
<message>
<source>as a co-product</source>
<translation type="unfinished" />
</message>
<message>
<source>as above</source>
<translation type="unfinished" />
</message>
<message>
<source>as it stands; Solve may lower it</source>
<translation type="unfinished" />
</message>
<message>
<source>assumed: holding cost = value × {rate}% a year ÷ {periods} periods, for {items} with none. An item is worth its Unit value, or else what it costs to make or buy.</source>
<translation type="unfinished" />
</message>
<message>
<source>assumed: setup cost = setup time × {rate} an hour, for {operations} with none.</source>
<translation type="unfinished" />
</message>
<message>
<source>blank capacity is taken as no time available.</source>
<translation type="unfinished" />
</message>
<message>
<source>blank, and taken to be the same as above.</source>
<translation type="unfinished" />
</message>
<message>
<source>blank, so the whole quantity is planned for. If nothing is open, type 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>buy more {name}: {amounts}</source>
<translation type="unfinished" />
</message>
<message>
<source>capacity</source>
<translation type="unfinished" />
</message>
<message>
<source>cell</source>
<translation type="unfinished" />
</message>
<message>
<source>cells</source>
<translation type="unfinished" />
</message>
<message>
<source>cells that are coloured or marked</source>
<translation type="unfinished" />
</message>
<message>
<source>changes to the sheet "{name}"</source>
<translation type="unfinished" />
</message>
<message>
<source>charts</source>
<translation type="unfinished" />
</message>
<message>
<source>co-products</source>
<translation type="unfinished" />
</message>
<message>
<source>comes before the first period.</source>
<translation type="unfinished" />
</message>
<message>
<source>comments</source>
<translation type="unfinished" />
</message>
<message>
<source>components (BOM)</source>
<translation type="unfinished" />
</message>
<message>
<source>conditional formats</source>
<translation type="unfinished" />
</message>
<message>
<source>converted to periods of {length}.</source>
<translation type="unfinished" />
</message>
<message>
<source>converted to periods, of which {length} has {count}.</source>
<translation type="unfinished" />
</message>
<message>
<source>converted to {units}, with {equation}.</source>
<translation type="unfinished" />
</message>
<message>
<source>day</source>
<translation type="unfinished" />
</message>
<message>
<source>days</source>
<translation type="unfinished" />
</message>
<message>
<source>different lead times for one item</source>
<translation type="unfinished" />
</message>
<message>
<source>differs from {place}.</source>
<translation type="unfinished" />
</message>
<message>
<source>distance from the best not known</source>
<translation type="unfinished" />
</message>
<message>
<source>drawings</source>
<translation type="unfinished" />
</message>
<message>
<source>drop-down lists</source>
<translation type="unfinished" />
</message>
<message>
<source>durations are counted in {units}.</source>
<translation type="unfinished" />
</message>
<message>
<source>each date in Capacity is taken as the first day of its week.</source>
<translation type="unfinished" />
</message>
<message>
<source>each of these could be {sheet}. Say which, or rename the others.</source>
<translation type="unfinished" />
</message>
<message>
<source>each quantity is divided by this.</source>
<translation type="unfinished" />
</message>
<message>
<source>ended because {reason}</source>
<translation type="unfinished" />
</message>
<message>
<source>error</source>
<translation type="unfinished" />
</message>
<message>
<source>errors</source>
<translation type="unfinished" />
</message>
<message>
<source>every product</source>
<translation type="unfinished" />
</message>
<message>
<source>formulas</source>
<translation type="unfinished" />
</message>
<message>
<source>from {0} to {1}</source>
<translation type="unfinished" />
</message>
<message>
<source>from {1} to {0}</source>
<translation type="unfinished" />
</message>
<message>
<source>from {price} each</source>
<translation type="unfinished" />
</message>
<message>
<source>gap</source>
<translation type="unfinished" />
</message>
<message>
<source>gap {gap} in {seconds} s</source>
<translation type="unfinished" />
</message>
<message>
<source>give the operations either here or in Operations, not in both.</source>
<translation type="unfinished" />
</message>
<message>
<source>has a column per resource, but of what? Call the sheet Rates or Unit times.</source>
<translation type="unfinished" />
</message>
<message>
<source>has a unit of time, but the rates have none. Give the setting Time unit.</source>
<translation type="unfinished" />
</message>
<message>
<source>has a value, but its column has no heading in {place}.</source>
<translation type="unfinished" />
</message>
<message>
<source>has no effect: with no Backlog cost, it is never late.</source>
<translation type="unfinished" />
</message>
<message>
<source>has work but no capacity</source>
<translation type="unfinished" />
</message>
<message>
<source>headings were read as {pairs}.</source>
<translation type="unfinished" />
</message>
<message>
<source>hidden columns are read too: {columns}.</source>
<translation type="unfinished" />
</message>
<message>
<source>hidden rows are read too: {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>holds a date or a time ({text}). Format the cell as a number and type the amount.</source>
<translation type="unfinished" />
</message>
<message>
<source>holds a duration. Type a number, or set Time unit to hour or minute.</source>
<translation type="unfinished" />
</message>
<message>
<source>holds a formula that was never calculated. Open the file in Excel and save it again.</source>
<translation type="unfinished" />
</message>
<message>
<source>holds both dates and text. Check that Excel has not exchanged day and month in the dates.</source>
<translation type="unfinished" />
</message>
<message>
<source>holds the error {error}.</source>
<translation type="unfinished" />
</message>
<message>
<source>hour</source>
<translation type="unfinished" />
</message>
<message>
<source>hours</source>
<translation type="unfinished" />
</message>
<message>
<source>is before the Start above it. Runs are taken by Start; to use the rows' order, clear that column.</source>
<translation type="unfinished" />
</message>
<message>
<source>is blank{more} and is taken as 0. To forbid a changeover, type {forbidden}.</source>
<translation type="unfinished" />
</message>
<message>
<source>is for {length}, which is not the length of a period. Add a column Days or Shifts, or give the time per period.</source>
<translation type="unfinished" />
</message>
<message>
<source>is formatted as a date, but holds none.</source>
<translation type="unfinished" />
</message>
<message>
<source>is in {stated}, but the length of a period is not known. Give the setting Periods per year.</source>
<translation type="unfinished" />
</message>
<message>
<source>is in {stated}, but the workbook's times are in {units}. Give all times in one unit.</source>
<translation type="unfinished" />
</message>
<message>
<source>is merged with {place}. Unmerge them, and type a number in each.</source>
<translation type="unfinished" />
</message>
<message>
<source>it is cheaper</source>
<translation type="unfinished" />
</message>
<message>
<source>it was stopped</source>
<translation type="unfinished" />
</message>
<message>
<source>item</source>
<translation type="unfinished" />
</message>
<message>
<source>items</source>
<translation type="unfinished" />
</message>
<message>
<source>items or operations times periods may be at most {most}.</source>
<translation type="unfinished" />
</message>
<message>
<source>later period</source>
<translation type="unfinished" />
</message>
<message>
<source>later periods</source>
<translation type="unfinished" />
</message>
<message>
<source>lead time</source>
<translation type="unfinished" />
</message>
<message>
<source>lead time {periods}</source>
<translation type="unfinished" />
</message>
<message>
<source>left out, as outside the periods of Capacity: {periods}.</source>
<translation type="unfinished" />
</message>
<message>
<source>line</source>
<translation type="unfinished" />
</message>
<message>
<source>lines</source>
<translation type="unfinished" />
</message>
<message>
<source>links</source>
<translation type="unfinished" />
</message>
<message>
<source>lot</source>
<translation type="unfinished" />
</message>
<message>
<source>lot-for-lot holds less safety stock</source>
<translation type="unfinished" />
</message>
<message>
<source>lot-for-lot leaves {unmet} unmet</source>
<translation type="unfinished" />
</message>
<message>
<source>lots</source>
<translation type="unfinished" />
</message>
<message>
<source>macros</source>
<translation type="unfinished" />
</message>
<message>
<source>make more with {name}: {amounts}</source>
<translation type="unfinished" />
</message>
<message>
<source>marked as cancelled, closed or delivered, but planned for. Delete such lines.</source>
<translation type="unfinished" />
</message>
<message>
<source>material</source>
<translation type="unfinished" />
</message>
<message>
<source>maximum stock</source>
<translation type="unfinished" />
</message>
<message>
<source>merged cells</source>
<translation type="unfinished" />
</message>
<message>
<source>minute</source>
<translation type="unfinished" />
</message>
<message>
<source>minutes</source>
<translation type="unfinished" />
</message>
<message>
<source>month</source>
<translation type="unfinished" />
</message>
<message>
<source>months</source>
<translation type="unfinished" />
</message>
<message>
<source>more in {periods}</source>
<translation type="unfinished" />
</message>
<message>
<source>more than one component</source>
<translation type="unfinished" />
</message>
<message>
<source>more than one machine</source>
<translation type="unfinished" />
</message>
<message>
<source>more than one operation per item</source>
<translation type="unfinished" />
</message>
<message>
<source>more than one resource per operation</source>
<translation type="unfinished" />
</message>
<message>
<source>must be a number, such as 10 for 10% more or -100 for none at all.</source>
<translation type="unfinished" />
</message>
<message>
<source>must be above 0, or left blank.</source>
<translation type="unfinished" />
</message>
<message>
<source>name the Operation or the Item that uses the component.</source>
<translation type="unfinished" />
</message>
<message>
<source>name the Resource on which "{name}" takes this time.</source>
<translation type="unfinished" />
</message>
<message>
<source>named ranges</source>
<translation type="unfinished" />
</message>
<message>
<source>names that are spelled differently were matched: {pairs}.</source>
<translation type="unfinished" />
</message>
<message>
<source>never</source>
<translation type="unfinished" />
</message>
<message>
<source>no full plan in {seconds} s</source>
<translation type="unfinished" />
</message>
<message>
<source>no heading here is a period of Capacity ({first} to {last}).</source>
<translation type="unfinished" />
</message>
<message>
<source>no heading here is known as a period. Give Capacity the same headings.</source>
<translation type="unfinished" />
</message>
<message>
<source>no item has a holding cost, so the plan has no reason to keep stock low. The settings Hourly rate and Carrying rate can supply one.</source>
<translation type="unfinished" />
</message>
<message>
<source>no operation has a unit time or a rate, so running takes no time.</source>
<translation type="unfinished" />
</message>
<message>
<source>no operation makes this item, so the line has no effect.</source>
<translation type="unfinished" />
</message>
<message>
<source>no row above this one says what it is a part of.</source>
<translation type="unfinished" />
</message>
<message>
<source>no row of headings was found with {columns}.</source>
<translation type="unfinished" />
</message>
<message>
<source>no value is known for {items}. Give a Unit value in Items.</source>
<translation type="unfinished" />
</message>
<message>
<source>none</source>
<translation type="unfinished" />
</message>
<message>
<source>not used for items that stand in a table of items by resource.</source>
<translation type="unfinished" />
</message>
<message>
<source>nothing says how the items are made. Add an Operations sheet, or columns such as Setup cost and Rate.</source>
<translation type="unfinished" />
</message>
<message>
<source>operation</source>
<translation type="unfinished" />
</message>
<message>
<source>operations</source>
<translation type="unfinished" />
</message>
<message>
<source>other</source>
<translation type="unfinished" />
</message>
<message>
<source>other Excel features</source>
<translation type="unfinished" />
</message>
<message>
<source>others</source>
<translation type="unfinished" />
</message>
<message>
<source>overtime</source>
<translation type="unfinished" />
</message>
<message>
<source>past due, and added to the first period.</source>
<translation type="unfinished" />
</message>
<message>
<source>period</source>
<translation type="unfinished" />
</message>
<message>
<source>periods</source>
<translation type="unfinished" />
</message>
<message>
<source>pictures</source>
<translation type="unfinished" />
</message>
<message>
<source>pivot tables</source>
<translation type="unfinished" />
</message>
<message>
<source>proven to within 0.01%</source>
<translation type="unfinished" />
</message>
<message>
<source>proven: no plan meets more</source>
<translation type="unfinished" />
</message>
<message>
<source>read as a table of items by resource, into Operations.</source>
<translation type="unfinished" />
</message>
<message>
<source>read as an indented bill: each row's quantity is per unit of the row above it by level.</source>
<translation type="unfinished" />
</message>
<message>
<source>read with its rows and columns exchanged.</source>
<translation type="unfinished" />
</message>
<message>
<source>repeats {place} exactly, and was skipped.</source>
<translation type="unfinished" />
</message>
<message>
<source>rounded up to whole periods of {length}.</source>
<translation type="unfinished" />
</message>
<message>
<source>run</source>
<translation type="unfinished" />
</message>
<message>
<source>runs</source>
<translation type="unfinished" />
</message>
<message>
<source>safety stock is taken as the cover times the item's average demand from customers.</source>
<translation type="unfinished" />
</message>
<message>
<source>second</source>
<translation type="unfinished" />
</message>
<message>
<source>seconds</source>
<translation type="unfinished" />
</message>
<message>
<source>see the alerts</source>
<translation type="unfinished" />
</message>
<message>
<source>seed {seed}</source>
<translation type="unfinished" />
</message>
<message>
<source>setup</source>
<translation type="unfinished" />
</message>
<message>
<source>setups</source>
<translation type="unfinished" />
</message>
<message>
<source>shift</source>
<translation type="unfinished" />
</message>
<message>
<source>shifts</source>
<translation type="unfinished" />
</message>
<message>
<source>skipped as a column of totals.</source>
<translation type="unfinished" />
</message>
<message>
<source>skipped as a note.</source>
<translation type="unfinished" />
</message>
<message>
<source>skipped as a row of totals.</source>
<translation type="unfinished" />
</message>
<message>
<source>skipped, as it repeats the headings.</source>
<translation type="unfinished" />
</message>
<message>
<source>skipped, as it stands before the table.</source>
<translation type="unfinished" />
</message>
<message>
<source>skipped, as it stands beside the table.</source>
<translation type="unfinished" />
</message>
<message>
<source>skipped, as the same subassembly is spelled out above.</source>
<translation type="unfinished" />
</message>
<message>
<source>so many possible wheels</source>
<translation type="unfinished" />
</message>
<message>
<source>something that Lotwise cannot read</source>
<translation type="unfinished" />
</message>
<message>
<source>sparklines</source>
<translation type="unfinished" />
</message>
<message>
<source>taken for the product at the top, so the row's own parent is found by level.</source>
<translation type="unfinished" />
</message>
<message>
<source>takes away too much.</source>
<translation type="unfinished" />
</message>
<message>
<source>the beginning</source>
<translation type="unfinished" />
</message>
<message>
<source>the column "{heading}" is not used in planning.</source>
<translation type="unfinished" />
</message>
<message>
<source>the dates run from {first} to {last}, and nothing says which periods to plan. Give Capacity a column for each.</source>
<translation type="unfinished" />
</message>
<message>
<source>the encoding of the text is not known. In Excel, save it as "CSV UTF-8".</source>
<translation type="unfinished" />
</message>
<message>
<source>the end</source>
<translation type="unfinished" />
</message>
<message>
<source>the heading "{heading}" is already in {place}.</source>
<translation type="unfinished" />
</message>
<message>
<source>the headings take two rows.</source>
<translation type="unfinished" />
</message>
<message>
<source>the least found, not proven</source>
<translation type="unfinished" />
</message>
<message>
<source>the least, for {line}</source>
<translation type="unfinished" />
</message>
<message>
<source>the level of this row is not known.</source>
<translation type="unfinished" />
</message>
<message>
<source>the open quantity is what is planned for.</source>
<translation type="unfinished" />
</message>
<message>
<source>the operation "{name}"</source>
<translation type="unfinished" />
</message>
<message>
<source>the plan is proven best</source>
<translation type="unfinished" />
</message>
<message>
<source>the plan itself</source>
<translation type="unfinished" />
</message>
<message>
<source>the quantities below must be for one unit, and this must be 1 or blank.</source>
<translation type="unfinished" />
</message>
<message>
<source>the quickest wheel</source>
<translation type="unfinished" />
</message>
<message>
<source>the quickest wheel found</source>
<translation type="unfinished" />
</message>
<message>
<source>the rates are in different units of time, so these times need theirs: in the heading, or as the setting Time unit.</source>
<translation type="unfinished" />
</message>
<message>
<source>the run units that are started.</source>
<translation type="unfinished" />
</message>
<message>
<source>the same as lot-for-lot</source>
<translation type="unfinished" />
</message>
<message>
<source>the same as one run of each product</source>
<translation type="unfinished" />
</message>
<message>
<source>the same time holds in each period, and the periods are those of the demand: {first} to {last}.</source>
<translation type="unfinished" />
</message>
<message>
<source>the search ran its course</source>
<translation type="unfinished" />
</message>
<message>
<source>the setting "{name}" is not used.</source>
<translation type="unfinished" />
</message>
<message>
<source>the share of the time that the plan takes.</source>
<translation type="unfinished" />
</message>
<message>
<source>the sheet "{name}"</source>
<translation type="unfinished" />
</message>
<message>
<source>the sheet holds no runs.</source>
<translation type="unfinished" />
</message>
<message>
<source>the stock at its end.</source>
<translation type="unfinished" />
</message>
<message>
<source>the text is not UTF-8, and is taken to be {encoding}.</source>
<translation type="unfinished" />
</message>
<message>
<source>the time available is taken as {formula}.</source>
<translation type="unfinished" />
</message>
<message>
<source>the time beyond capacity.</source>
<translation type="unfinished" />
</message>
<message>
<source>the time of "{operation}" on "{resource}"</source>
<translation type="unfinished" />
</message>
<message>
<source>the time was up</source>
<translation type="unfinished" />
</message>
<message>
<source>the unit in "{heading}" is not one that Lotwise converts. Give the figures in plain units, under a plain heading.</source>
<translation type="unfinished" />
</message>
<message>
<source>the work limit was reached</source>
<translation type="unfinished" />
</message>
<message>
<source>there is no column for {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>there is no column for {periods}; taken as 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>there is no demand for any item.</source>
<translation type="unfinished" />
</message>
<message>
<source>there is no row for {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>there is no such sheet. A workbook needs Items, Demand and Capacity, or for a product wheel Products.</source>
<translation type="unfinished" />
</message>
<message>
<source>these periods are longer than those of Capacity. Split them up.</source>
<translation type="unfinished" />
</message>
<message>
<source>these rows look like steps that an item goes through, but would be planned as alternatives. Put the further steps in Routing, or make each an item with a line in BOM.</source>
<translation type="unfinished" />
</message>
<message>
<source>this co-product</source>
<translation type="unfinished" />
</message>
<message>
<source>this column is not used in planning, nor copied when saving.</source>
<translation type="unfinished" />
</message>
<message>
<source>this column is taken for {column}.</source>
<translation type="unfinished" />
</message>
<message>
<source>this is the operation's own item. Set its Output instead.</source>
<translation type="unfinished" />
</message>
<message>
<source>this row takes time, but on which Resource: {resources}?</source>
<translation type="unfinished" />
</message>
<message>
<source>this sheet is not used in planning, nor copied when saving.</source>
<translation type="unfinished" />
</message>
<message>
<source>this sheet is not used: as {sheet}, it lacks {columns}.</source>
<translation type="unfinished" />
</message>
<message>
<source>this sheet is taken for {sheet}.</source>
<translation type="unfinished" />
</message>
<message>
<source>this wheel</source>
<translation type="unfinished" />
</message>
<message>
<source>time</source>
<translation type="unfinished" />
</message>
<message>
<source>time unit</source>
<translation type="unfinished" />
</message>
<message>
<source>time units</source>
<translation type="unfinished" />
</message>
<message>
<source>times or costs? Call the sheet Changeover time or Changeover cost.</source>
<translation type="unfinished" />
</message>
<message>
<source>unit</source>
<translation type="unfinished" />
</message>
<message>
<source>units</source>
<translation type="unfinished" />
</message>
<message>
<source>up</source>
<translation type="unfinished" />
</message>
<message>
<source>week</source>
<translation type="unfinished" />
</message>
<message>
<source>weeks</source>
<translation type="unfinished" />
</message>
<message>
<source>what enters and leaves the item's stock.</source>
<translation type="unfinished" />
</message>
<message>
<source>what has been delivered is taken off each quantity.</source>
<translation type="unfinished" />
</message>
<message>
<source>what is bought.</source>
<translation type="unfinished" />
</message>
<message>
<source>what one more unit of time would save.</source>
<translation type="unfinished" />
</message>
<message>
<source>with no Cycle length, the time that the quantities last was taken for it.</source>
<translation type="unfinished" />
</message>
<message>
<source>with no {column} here, all runs were timed anew, in row order.</source>
<translation type="unfinished" />
</message>
<message>
<source>without a cost, no overtime is planned.</source>
<translation type="unfinished" />
</message>
<message>
<source>year</source>
<translation type="unfinished" />
</message>
<message>
<source>years</source>
<translation type="unfinished" />
</message>
<message>
<source>yields {amount} {unit}</source>
<translation type="unfinished" />
</message>
<message>
<source>{amount} above the maximum stock.</source>
<translation type="unfinished" />
</message>
<message>
<source>{amount} below safety stock.</source>
<translation type="unfinished" />
</message>
<message>
<source>{amount} in {period}</source>
<translation type="unfinished" />
</message>
<message>
<source>{amount} more {unit}</source>
<translation type="unfinished" />
</message>
<message>
<source>{amount} of this period's demand is not met.</source>
<translation type="unfinished" />
</message>
<message>
<source>{amount} of {operation} in {period}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{amount} short</source>
<translation type="unfinished" />
</message>
<message>
<source>{closed} is closed as planned, and {added} is added. Runs under way become receipts, and backlog is carried over. Where you have counted the stock, type or paste it.</source>
<translation type="unfinished" />
</message>
<message>
<source>{closed} was closed. {added} was added, with each resource's usual capacity.</source>
<translation type="unfinished" />
</message>
<message>
<source>{column} is not used: the sheet {sheet} replaces it.</source>
<translation type="unfinished" />
</message>
<message>
<source>{column} may not be blank.</source>
<translation type="unfinished" />
</message>
<message>
<source>{component} has a lead time of {lead}, so the earliest possible period for {item} is {period}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{component} has a lead time of {lead}, so {item} cannot be ready within the horizon.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} more</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} setups</source>
<translation type="unfinished" />
</message>
<message>
<source>{cycle}
clockwise
from the top</source>
<translation type="unfinished" />
</message>
<message>
<source>{failed} of {runs} runs gave no proven gap, and count as twice the worst one.</source>
<translation type="unfinished" />
</message>
<message>
<source>{feature} (see {example})</source>
<translation type="unfinished" />
</message>
<message>
<source>{item} is below its safety stock by {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{item} is late; customers wait for {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{item} is short by {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{item} may not exceed a stock of {amount}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{later} stands after {earlier}. Periods must be in the order of time.</source>
<translation type="unfinished" />
</message>
<message>
<source>{lines} dated after {period} left out, for {quantity} in all.</source>
<translation type="unfinished" />
</message>
<message>
<source>{lines} dated before {period} moved into it, for {quantity} in all.</source>
<translation type="unfinished" />
</message>
<message>
<source>{load} of its time, and changeovers {changeovers} more in each cycle</source>
<translation type="unfinished" />
</message>
<message>
<source>{load} of the cycle's {whole}, and changeovers {changeovers} more, so it is {short} short</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} differs from its firm run by {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} has been changed by another program since it was opened.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} has no purchase cost, yet the plan buys {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} is above its maximum stock of {limit} by {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} is locked outside its lot rules, and is kept so: {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} is overloaded by {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} is used by runs before it exists; missing: {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} must run in multiples of {limit}, but runs {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} of "{other_name}"</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} plan</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} runs above its maximum lot of {limit}: {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} runs below its minimum lot of {limit}: {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} still needs {columns}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} was not replaced: it holds more than a table. Save under another name.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} was not replaced: it holds {things}, which would be lost. Save under another name.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} was not saved: it is open in Excel or LibreOffice. Close it there. If it is not open, delete {lock}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} was not saved: the file is read-only.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} was not saved: the name must end in .xlsx.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} was not saved: there is no folder {folder}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} was not saved: {reason}.{advice}</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} works overtime: {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} would deliver after the last period from its run of {amounts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}, less the data as it is.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}, line {line}</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}, line {line}: is not valid CSV ({error}).</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}: Lotwise reads .xlsx, .xlsm and CSV files. {how}</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}: cannot be read ({reason}).</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}: has a password, or is in Excel's old format. {how} Set no password.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}: holds {size} MB of data, and Lotwise reads up to {most} MB.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}: is not a mapping that can be read ({reason}).</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}: is not a workbook that can be read. It may be damaged or cut short.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}: is not text in {encoding}. In Excel, save it as "CSV UTF-8".</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}: no sheet was chosen for importing.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}: no table with the columns "Item" and "Stock" was found.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}: the folder holds no CSV files.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}: the mapping was made by a newer Lotwise.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}: there is no such file.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name}: up to {seconds} s</source>
<translation type="unfinished" />
</message>
<message>
<source>{operation} in {period} from {old} to {new}</source>
<translation type="unfinished" />
</message>
<message>
<source>{operation} is locked at {amount} in {period}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{operation} locked at {amount} in {period}</source>
<translation type="unfinished" />
</message>
<message>
<source>{operation} may not run more than {amount}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{others} and {last}</source>
<translation type="unfinished" />
</message>
<message>
<source>{period}
Run time {run}
Setup time {setup}
Capacity {capacity}</source>
<translation type="unfinished" />
</message>
<message>
<source>{period}
Stock {stock}</source>
<translation type="unfinished" />
</message>
<message>
<source>{period} has no demand yet.</source>
<translation type="unfinished" />
</message>
<message>
<source>{place}: the sheet is larger than Lotwise reads ({rows} rows, {columns} columns, {cells} cells). If most of it is empty, delete the rows and columns beyond the table, and save again.</source>
<translation type="unfinished" />
</message>
<message>
<source>{place}: the workbook has format version {version}, and this Lotwise reads up to version {known}. Install a newer Lotwise.</source>
<translation type="unfinished" />
</message>
<message>
<source>{product} at {time}
Backlog {level}</source>
<translation type="unfinished" />
</message>
<message>
<source>{product} at {time}
In stock {level}</source>
<translation type="unfinished" />
</message>
<message>
<source>{product}: a cycle makes {amount} less than its demand of {due}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{product}: a cycle makes {amount} more than its demand of {due}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{published_cost} in the paper's published form</source>
<translation type="unfinished" />
</message>
<message>
<source>{resource} has no time left for it in {period}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{resource} in {period}</source>
<translation type="unfinished" />
</message>
<message>
<source>{runs} runs: {share} cost</source>
<translation type="unfinished" />
</message>
<message>
<source>{runs}; {changing} changeover, {idle} idle</source>
<translation type="unfinished" />
</message>
<message>
<source>{run} ends {time} after the cycle does.</source>
<translation type="unfinished" />
</message>
<message>
<source>{run} follows a run of the same product with no changeover. Make them one run.</source>
<translation type="unfinished" />
</message>
<message>
<source>{run} follows {before}, and that changeover is forbidden.</source>
<translation type="unfinished" />
</message>
<message>
<source>{run} starts {time} too early: the run of {before} and the changeover have not ended.</source>
<translation type="unfinished" />
</message>
<message>
<source>{saved} ({share}) less than lot-for-lot</source>
<translation type="unfinished" />
</message>
<message>
<source>{share} less than one run of each product</source>
<translation type="unfinished" />
</message>
<message>
<source>{share} loaded</source>
<translation type="unfinished" />
</message>
<message>
<source>{share} more than one run of each product</source>
<translation type="unfinished" />
</message>
<message>
<source>{sheet} needs at least one row below its headings.</source>
<translation type="unfinished" />
</message>
<message>
<source>{sheet} was imported from {name}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{sheet}: there is no such sheet, so the workbook holds no plan.</source>
<translation type="unfinished" />
</message>
<message>
<source>{text} is more than the whole. For 95 in 100, type 95%.</source>
<translation type="unfinished" />
</message>
<message>
<source>{text} is negative, which it may not be.</source>
<translation type="unfinished" />
</message>
<message>
<source>{text} is too large. Where there is no limit, leave the cell blank.</source>
<translation type="unfinished" />
</message>
<message>
<source>{text} must be a whole number.</source>
<translation type="unfinished" />
</message>
<message>
<source>{time} on {resource} in {period}</source>
<translation type="unfinished" />
</message>
<message>
<source>{units} beyond capacity in each period, for {cost} in all.</source>
<translation type="unfinished" />
</message>
<message>
<source>{unmet} unmet in all</source>
<translation type="unfinished" />
</message>
<message>
<source>{what} is already given in {place}.</source>
<translation type="unfinished" />
</message>
<message>
<source>… and {count} more: use the filter</source>
<translation type="unfinished" />
</message>
</context>
</TS>
