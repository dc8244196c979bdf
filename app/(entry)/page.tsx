export { FrontDoor as default } from '../../components/pages/doors';
