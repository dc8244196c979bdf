/** Something for every family of detectors to read, with several faults in it. */
const section = (n: number) => `<section><h2>Order ${n}</h2>
<p>Placed on 03/04/26 for $12500. The terms are <a href="/terms/${n}">here</a>. <span lang="ja">サーバとサーバー</span></p>
<div role="tablist"><button role="tab" aria-selected="true">Items</button><button role="tab">Notes</button></div>
<div role="tabpanel"><table width="600"><thead><tr><th>Item<th>Amount<th>Action</thead><tbody>
${['98', '12,400.00', '7.5'].map((amount) => `<tr><td>Paper<td>${amount}<td><button style="outline:0">Edit</button>`).join('')}
</table></div>
<form><label for="name-${n}">Name</label> <input id="name-${n}"> <input placeholder="Company">
<fieldset><legend>Wrapping (optional)</legend>
<label><input type="radio" name="wrap"> Paper</label><label><input type="radio" name="wrap"> Cloth</label></fieldset>
<label><input type="checkbox"> Don't send a receipt</label>
<label>Speed <select><option>Standard<option>Express</select></label>
<button>Send order</button> <button type="reset">Reset</button></form>
<details><summary>History</summary><p>None yet.</p></details></section>`;

export const longPage = (sections: number): string =>
  `<!doctype html><html lang="en"><title>Orders</title><main><h1>Orders</h1>${Array.from({ length: sections }, (_, n) => section(n)).join('')}</main>`;
