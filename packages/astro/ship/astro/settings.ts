// For a site without the integration, which otherwise replaces this module and adds the stylesheet.
import '../style.css'

export default { defaults: {}, onError: 'fail' } as const
