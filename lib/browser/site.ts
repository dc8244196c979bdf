import { AddToReview, ReviewCount } from './elements/add-to-review';
import { CopyActions } from './elements/copy-actions';
import { LanguageSwitch } from './elements/language-switch';
import { LiveExample } from './elements/live-example';
import { MoreMenu } from './elements/more-menu';
import { ReaderSettings } from './elements/reader-settings';
import { RuleFilter } from './elements/rule-filter';
import { SearchBox } from './elements/search-box';

customElements.define('search-box', SearchBox);
customElements.define('live-example', LiveExample);
customElements.define('copy-actions', CopyActions);
customElements.define('language-switch', LanguageSwitch);
customElements.define('reader-settings', ReaderSettings);
customElements.define('rule-filter', RuleFilter);
customElements.define('more-menu', MoreMenu);
customElements.define('add-to-review', AddToReview);
customElements.define('review-count', ReviewCount);
